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
          launch_id,dataset,end_date,is_launch,calendar_id
          1,d,2000-01-01,true,c
          2,d,2005-01-01,true,c
          3,d,2010-01-01,true,c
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

  - name: further_sexes_and_the_uncounted_are_spread
    model: int_forecast_count
    description: >-
      40 x 100 / 80 for the further sex, then a tenth more for those left out.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          dataset,start_date,end_date,is_for_forecast,calendar_id
          d,2001-03-01,2011-03-01,true,c
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,population
          d,A,2011-03-01,total,male,0,40
          d,A,2011-03-01,total,female,0,40
          d,A,2011-03-01,total,other,0,20
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,calendar_id
          d,A,1,c
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,to_complete,calendar_id
          d,A,2011-03-01,1.1,c
    expect:
      format: csv
      rows: |
        is_female,population
        false,55
        true,55

  - name: a_launch_looks_back_over_every_interval
    model: int_forecast_interval
    description: >-
      10.1 years are taken as ten, and an interval has the lower of its two open ages.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,interval_years,is_for_forecast,calendar_id
          1,d,2000-01-01,2010-02-07,10.1,true,c
          2,d,2010-02-07,2015-02-07,5,true,c
      - input: ref('int_forecast_count')
        format: csv
        rows: |
          area_no,census_date,age_from,is_open
          1,2000-01-01,80,true
          1,2010-02-07,85,true
          1,2015-02-07,90,true
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,calendar_id
          d,A,1,c
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex
          d,A,2000-01-01,both
          d,A,2010-02-07,both
          d,A,2015-02-07,both
    expect:
      format: csv
      rows: |
        launch_id,pair_id,years_back,years,open_age,is_latest,longest_span
        1,1,0,10,80,false,10
        2,2,0,5,85,true,5
        2,1,5,10,80,false,10

  - name: an_area_with_no_past_takes_its_parents
    model: int_forecast_source
    description: >-
      Ten years weigh 1 - 0.5 x 0.5. The gap is put per five years, and doubling is ln 2 / 10 a
      year.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,dataset,end_date,years,years_back,is_launch,calendar_id
          1,1,d,2010-01-01,10,0,true,c
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,population,has_all_ages,calendar_id
          d,P,2000-01-01,100,true,c
          d,P,2010-01-01,200,true,c
          d,A,2010-01-01,50,true,c
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,calendar_id
          d,P,1,c
          d,A,2,c
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,part_id,census_date,is_start,weight
          1,d,P,P,2000-01-01,true,1
          1,d,P,P,2010-01-01,false,1
      - input: ref('int_forecast_cohort')
        format: csv
        rows: |
          pair_id,area_no,growth_gap
          1,1,0.2
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,P,P,0
          d,A,A,0
          d,A,P,1
      - {input: ref('stg_boundary_changes'), rows: []}
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          memory,0.5
    expect:
      format: csv
      rows: |
        area_no,source_no,borrowed_from,weight,growth_gap,growth_rate
        1,1,,0.75,0.1,0.069315
        2,1,P,0.75,0.1,0.069315

  - name: the_errors_to_expect_add_in_squares
    model: int_forecast_area
    description: >-
      The gap is (3 x 0.4 + 0) / 4, and counts up to 0.24. The parts are 0.03 shared, 0.1 x 10 x
      0.02 from growth, 0.04 from size, 0.5 x 0.24 from the gap, and a variance of 1 / 100,000 by
      chance.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,end_date,is_launch,calendar_id
          1,d,2010-01-01,true,A
      - input: ref('int_forecast_source')
        format: csv
        rows: |
          launch_id,area_no,weight,growth_gap,growth_rate
          1,1,3,0.4,0.02
          1,1,1,0,
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,population,has_all_ages,calendar_id
          d,A,2010-01-01,99999,true,A
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,area_level,calendar_id
          d,A,1,0,A
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_forecast_cohort'), rows: []}
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          shared_error,0.03
          growth_error,0.1
          area_error,0.04
          size_power,0.25
          gap_error,0.5
          tested_gap,0.24
    expect:
      format: csv
      rows: |
        growth_gap,is_smallest,error_at_10
        0.3,true,0.131567

  - name: a_larger_area_starts_from_its_remainder
    model: int_forecast_base
    description: >-
      Of its 100 people aged 80 and over, 30 are in its one part.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,end_date,open_age,is_launch
          1,2010-01-01,80,true
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,whole_no,area_no,parent_no,is_smallest,has_remainder
          1,1,1,,false,true
          1,1,2,1,true,false
      - input: ref('int_forecast_count')
        format: csv
        rows: |
          area_no,census_date,is_female,age_from,population
          1,2010-01-01,true,80,60
          1,2010-01-01,true,85,40
          2,2010-01-01,true,80,30
    expect:
      format: csv
      rows: |
        area_no,age_from,population
        1,80,70
        2,80,30

  - name: part_of_the_fall_in_fertility_is_to_come
    model: int_forecast_child
    description: >-
      Children per woman fell from 2.5 to 2 in ten years. Half of five years of that is ln(0.8) /
      4.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,start_date,years,is_launch
          1,2000-01-01,10,true
      - input: ref('int_forecast_base')
        format: csv
        rows: |
          launch_id,whole_no,is_female,age_from,population
          1,1,false,0,60
          1,1,true,0,40
          1,1,true,20,100
      - input: ref('int_forecast_count')
        format: csv
        rows: |
          area_no,census_date,is_female,age_from,population
          1,2000-01-01,true,0,250
          1,2000-01-01,true,20,200
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,whole_no,area_no,population
          1,1,1,200
      - input: ref('int_forecast_mother')
        format: csv
        rows: |
          method,age_from,weight
          forecast,20,0.5
      - input: ref('world_pathways')
        format: csv
        rows: |
          coefficient,value
          momentum,0.5
    expect:
      format: csv
      rows: |
        per_woman,girls,change_to_come
        2,0.4,-0.055786

  - name: a_lack_of_children_lasts_and_a_surplus_fades
    model: int_forecast_ratio
    description: >-
      The areas have 0.5 and 1.5 times the children that their women would lead to. Of the lack,
      only exp(-0.1) fades.
    given:
      - {input: ref('int_forecast_interval'), rows: []}
      - {input: ref('int_forecast_gap'), rows: []}
      - input: ref('int_forecast_base')
        format: csv
        rows: |
          launch_id,whole_no,area_no,is_female,age_from,population
          1,1,1,true,0,50
          1,1,1,true,20,100
          1,1,2,true,0,70
          1,1,2,false,0,80
          1,1,2,true,20,100
      - input: ref('int_forecast_mother')
        format: csv
        rows: |
          method,child_age,age_from,weight
          forecast,0,20,1
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          added_people,0
          lasting_gap,0.1
    expect:
      format: csv
      rows: |
        area_no,is_female,ratio,lasting_ratio
        1,false,0.904837,0.552585
        1,true,0.904837,0.552585
        2,false,1.5,1
        2,true,1.5,1

  - name: a_step_damps_the_ratios_and_moves_fertility
    model: int_forecast_step
    description: >-
      Half of the whole's log ratio of -0.2 is kept. Two children to a person are a TFR of 4,
      which closes a quarter of its gap to 2, and so gives 3.5 / 2.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,is_launch,years,open_age,longest_span,only_sex
          1,1,true,5,5,5,both
      - input: ref('int_forecast_whole')
        format: csv
        rows: |
          pair_id,whole_no,is_female,age_from,log_ratio
          1,1,true,5,-0.2
      - input: ref('int_forecast_span')
        format: csv
        rows: |
          launch_id,pair_id,years,years_back,span,age_from,observed_age,whole_share
          1,1,5,0,5,5,5,1
      - input: ref('int_forecast_child')
        format: csv
        rows: |
          launch_id,whole_no,per_woman,girls,change_to_come
          1,1,2,1,0
      - input: ref('world_pathways')
        format: csv
        rows: |
          pathway,sex,coefficient,value
          tfr,female,low_pace,0.25
          tfr,female,high_pace,0.25
          tfr,female,middle,0
          tfr,female,width,1
          tfr,female,long_run,2
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon,5
          memory,0.5
          mortality_age,45
          whole_kept,0.5
          gap_kept,0.9
          child_gap_kept,0.7
    expect:
      format: csv
      rows: |
        age_from,span,power,whole_ratio
        0,0,0.7,1.75
        5,5,0.9,0.904837

  - name: a_count_between_two_steps_meets_a_straight_line
    model: int_backtest
    description: >-
      Seven years on, the forecast is 0.6 x 110 + 0.4 x 130, and constant growth gives 100 x
      exp(0.07). All miss the 20 children.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,is_launch,end_date,years_back,longest_span,open_age
          1,1,true,2000-01-01,0,5,5
          2,2,true,2007-01-01,0,5,5
          2,1,false,2000-01-01,7,5,5
      - input: ref('int_forecast')
        format: csv
        rows: |
          launch_id,area_no,method,step,is_female,age_from,population
          1,1,forecast,0,true,5,100
          1,1,forecast,1,true,5,110
          1,1,forecast,2,true,5,130
          1,1,hamilton_perry,1,true,5,100
          1,1,hamilton_perry,2,true,5,100
      - {input: ref('int_forecast_sum'), rows: []}
      - input: ref('int_forecast_count')
        format: csv
        rows: |
          area_no,census_date,is_female,age_from,population
          1,2007-01-01,true,0,20
          1,2007-01-01,true,5,100
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,area_no,area_id,is_smallest,growth_rate
          1,1,A,true,0.01
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          2,A,none
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon,25
      - {input: ref('int_base_total'), rows: []}
    expect:
      format: csv
      rows: |
        method,years_ahead,forecast,actual,age_structure_error
        forecast,7,118,120,31.666667
        hamilton_perry,7,100,120,16.666667
        constant_growth,7,107.250818,120,22.709015

  - name: a_shock_is_given_in_per_cent_and_marks_the_forecast
    model: int_forecast_caveat
    description: >-
      exp(-0.223) is 0.8.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,is_latest,calendar_id
          1,true,c
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,dataset,area_id,area_no,whole_no,is_borrowed
          1,d,A,1,1,false
          1,d,B,2,2,false
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,calendar_id
          d,A,1,c
          d,B,2,c
      - input: ref('int_forecast_whole')
        format: csv
        rows: |
          pair_id,whole_no,shock
          1,1,-0.223
      - {input: ref('int_pair_caveat'), rows: []}
      - {input: ref('int_base_total'), rows: []}
    expect:
      format: csv
      rows: |
        area_no,is_marked,shock_percent
        1,true,-19.988515
        2,false,
