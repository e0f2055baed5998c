unit_tests:
  - name: ten_year_cohorts_become_five_year_ones
    model: int_forecast_span
    description: >-
      A cohort aged 10-14 after five years is midway between those aged 10-14 and 15-19 after ten.
      The youngest takes the first, and the whole goes on past the last.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,is_launch,years,open_age,longest_span
          1,1,true,10,15,5
    expect:
      format: csv
      rows: |
        span,age_from,observed_age,whole_share,area_share
        5,5,10,1,1
        5,10,10,0.5,0.5
        5,10,15,0.5,0.5
        5,15,10,-0.5,0
        5,15,15,1.5,1

  - name: a_cohort_ratio_is_split_in_three
    model: int_forecast_cohort
    description: >-
      Seven years on, those aged 10-14 are 0.4 of the 0-4s and 0.6 of the 5-9s: 160. The open group
      is the rest of the 5-9s and all older: 380. One area is its own whole.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          pair_id,is_launch,years,open_age
          1,true,7,15
      - input: ref('int_forecast_count')
        format: csv
        rows: |
          area_no,census_date,is_female,age_from,population
          1,2000-01-01,true,0,100
          1,2000-01-01,true,5,200
          1,2000-01-01,true,10,250
          1,2000-01-01,true,15,50
          1,2007-01-01,true,10,320
          1,2007-01-01,true,15,190
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,part_id,census_date,is_start,weight
          1,d,A,A,2000-01-01,true,1
          1,d,A,A,2007-01-01,false,1
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,country_no
          d,A,1,1
      - {input: ref('int_area_ancestor'), rows: []}
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          added_people,50
          beyond_chance,4
    expect:
      format: csv
      rows: |
        age_from,own_log_ratio,whole_log_ratio
        10,0.693147,0.691588
        15,-0.693147,-0.691834

  - name: own_errors_count_only_once_they_are_known
    model: int_forecast_error
    description: >-
      The launch of 2000 missed by twice the expected error, as the count of 2010 showed. With three
      launches of prior, that widens the launch of 2010 by a quarter, and not that of 2005.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,end_date,is_launch
          1,d,2000-01-01,true
          2,d,2005-01-01,true
          3,d,2010-01-01,true
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,dataset,area_no,error_at_10
          1,d,1,0.1
          2,d,1,0.1
          3,d,1,0.1
      - input: ref('int_backtest')
        format: csv
        rows: |
          launch_id,area_no,method,census_date,years_ahead,forecast,actual
          1,1,forecast,2010-01-01,10,999,1220.402758
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon_power,1
          prior_launches,3
    expect:
      format: csv
      rows: |
        launch_id,own_backtests,error_at_10
        1,0,0.1
        2,0,0.1
        3,1,0.125

  - name: uncounted_people_are_added_once
    model: int_forecast_uncounted
    description: >-
      The state's 30 include its district's 20. The other state lists none, so it has its district's.
    given:
      - input: ref('stg_uncounted')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,a,2000-01-01,20
          d,A,2000-01-01,30
          d,b,2000-01-01,10
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,a,2000-01-01,100
          d,A,2000-01-01,300
          d,b,2000-01-01,100
          d,B,2000-01-01,100
          d,Land,2000-01-01,400
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,a,a,0
          d,a,A,1
          d,a,Land,2
          d,A,A,0
          d,A,Land,1
          d,b,b,0
          d,b,B,1
          d,b,Land,2
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no
          d,a,1
          d,A,2
          d,b,3
          d,B,4
          d,Land,5
    expect:
      format: csv
      rows: |
        area_no,missed,to_complete
        1,20,1.2
        2,30,1.1
        3,10,1.1
        4,10,1.1
        5,40,1.1

  - name: a_shock_is_taken_off_every_cohort
    model: int_forecast_whole
    description: >-
      The young fell by 0.3 in ten years, of which 0.1 is usual.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          pair_id,is_launch,years
          1,true,10
      - input: ref('int_forecast_cohort')
        format: csv
        rows: |
          pair_id,whole_no,is_female,age_from,whole_log_ratio
          1,1,true,20,-0.3
          1,1,true,70,-0.5
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          mortality_age,45
          usual_change,0.05
    expect:
      format: csv
      rows: |
        age_from,shock,log_ratio
        20,-0.2,-0.1
        70,-0.2,-0.3

  - name: a_gap_lasts_as_far_as_it_recurs
    model: int_forecast_gap
    description: >-
      The gaps of 1 and 0.5 pool to 0.9. Both have 0.5, of which all but 0.15 lasts. The brake halves
      the growth gap of 0.1, which fades with the other 0.55.
    given:
      - input: ref('int_forecast_cohort')
        format: csv
        rows: |
          pair_id,area_no,is_female,age_from,pattern_gap
          1,1,true,20,1
          2,1,true,20,0.5
      - input: ref('int_forecast_span')
        format: csv
        rows: |
          launch_id,pair_id,years_back,years,span,age_from,observed_age,area_share
          1,1,0,5,5,20,20,1
          1,2,5,5,5,20,20,1
      - input: ref('int_forecast_source')
        format: csv
        rows: |
          launch_id,area_no,pair_id,source_no,weight
          1,1,1,1,0.8
          1,1,2,1,0.2
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,area_no,is_smallest,growth_gap
          1,1,true,0.1
      - {input: ref('int_forecast_base'), rows: []}
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          growth_brake,10
          lasting_gap,0.15
    expect:
      format: csv
      rows: |
        fading_gap,lasting_gap
        0.6,0.35
