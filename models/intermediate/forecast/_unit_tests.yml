unit_tests:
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
        launch_id,pair_id,years_back,years,open_age,is_latest
        1,1,0,10,80,false
        2,2,0,5,85,true
        2,1,5,10,80,false

  - name: a_larger_area_keeps_the_people_in_none_of_its_parts
    model: int_forecast_area
    description: >-
      Land has 100 people, of whom its one part has 60.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,calendar_id,end_date,is_launch
          1,d,Land,2010-01-01,true
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,calendar_id,area_id,census_date,population,has_all_ages
          d,Land,Land,2010-01-01,100,true
          d,Land,A,2010-01-01,60,true
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,calendar_id,area_id,area_no,country_no
          d,Land,Land,1,1
          d,Land,A,2,1
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,Land,1
      - {input: ref('int_pair_area'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,whole_no,parent_no,is_smallest,has_remainder
        Land,1,,false,true
        A,1,1,true,false

  - name: an_area_that_vanishes_is_matched_with_the_one_that_gained_as_many
    model: int_forecast_redrawing
    description: >-
      East's 150 people are South's gain. Town grew too, but they balance without it.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,is_for_forecast,has_ages
          1,d,L,2000-01-01,2010-01-01,true,false
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,calendar_id,area_id,census_date,population
          d,L,North,2000-01-01,600
          d,L,North,2010-01-01,600
          d,L,South,2000-01-01,300
          d,L,South,2010-01-01,450
          d,L,East,2000-01-01,150
          d,L,Town,2000-01-01,40
          d,L,Town,2010-01-01,50
          d,L,West,2000-01-01,500
          d,L,West,2010-01-01,500
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,parent_id,country_id
          d,North,L,L
          d,South,L,L
          d,East,L,L
          d,Town,L,L
          d,West,L,L
      - {input: ref('int_pair_change'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,within_id,earlier,later
        East,L,150,0
        South,L,300,450

  - name: a_period_that_only_touches_an_interval_is_passed_over_there
    model: int_forecast_period
    description: >-
      2005 to 2010 has half a year before the count of July 2005, and five years after it.
    given:
      - input: ref('stg_exceptional_periods')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year
          d,A,2005,2010
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,calendar_id
          d,A,L
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,is_launch
          1,d,L,2000-07-01,2005-07-01,true
          2,d,L,2005-07-01,2010-07-01,true
    expect:
      format: csv
      rows: |
        pair_id
        2

  - name: what_counted_moves_leave_unexplained_is_doubted_in_every_part
    model: int_forecast_mark
    description: >-
      S gained 150 more than its counted moves, of which 50 are allowed: ln(1.1) of its 1,000
      people. Its part A also had exceptional years, and so S had too.
    given:
      - input: ref('int_forecast_period')
        format: csv
        rows: |
          pair_id,dataset,area_id,first_year,last_year
          1,d,A,2003,2004
      - input: ref('int_closure')
        format: csv
        rows: |
          pair_id,area_id,unexplained,tolerance,people,is_unexplained
          1,S,150,50,1000,true
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,is_for_forecast
          1,d,true
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,S,S,0
          d,A,A,0
          d,A,S,1
          d,A,L,2
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,country_id
          d,S,1,L
          d,A,2,L
          d,L,3,L
      - {input: ref('int_forecast_redrawing'), rows: []}
      - {input: ref('int_diagnosis'), rows: []}
      - {input: ref('int_pair_caveat'), rows: []}
    expect:
      format: csv
      rows: |
        area_no,exceptional_years,is_break,doubted
        1,,true,0.09531
        2,2003-2004,true,0.09531

  - name: an_area_has_its_former_areas_past_before_it_existed
    model: int_forecast_past
    description: >-
      New was made from Old, which serves in the earlier interval alone.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,dataset
          2,1,d
          2,2,d
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,dataset,area_id,area_no
          2,d,New,2
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,part_id,weight
          1,d,Old,2000-01-01,Old,1
          2,d,Old,2000-01-01,Old,0.5
          2,d,New,2000-01-01,Old,0.5
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,Old,2000-01-01,true
      - input: ref('stg_boundary_changes')
        format: csv
        rows: |
          dataset,area_id,former_area_id
          d,New,Old
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no
          d,Old,1
      - {input: ref('int_forecast_redrawing'), rows: []}
    expect:
      format: csv
      rows: |
        pair_id,source_id,part_no,weight
        1,Old,1,1
        2,New,1,0.5

  - name: an_area_that_was_redrawn_is_not_scored
    model: int_backtest_target
    description: >-
      A is as it was, B has other borders, and C seems to have.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,pair_id,is_launch,years_back,open_age
          2,2,true,0,80
          2,1,false,5,85
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,area_id,area_no
          1,A,1
          1,B,2
          1,C,3
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          2,A,none
          2,B,given shares
          2,C,none
      - input: ref('int_forecast_mark')
        format: csv
        rows: |
          pair_id,area_no,is_redrawn
          2,3,true
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon,25
      - {input: ref('int_base_total'), rows: []}
    expect:
      format: csv
      rows: |
        launch_id,years_ahead,open_age,area_no
        1,5,80,1

  - name: own_errors_count_only_once_they_are_known
    model: int_forecast_error
    description: >-
      The first launch was off by far more than five times its expected error. That is known at the
      second: (3 + 5) / 4.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,calendar_id,end_date,is_launch
          1,d,c,2000-01-01,true
          2,d,c,2010-01-01,true
      - input: ref('int_backtest')
        format: csv
        rows: |
          launch_id,census_date,method,forecast,actual,error
          1,2010-01-01,forecast,100,200,0.01
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          prior_launches,3
          times_80,1.5
    expect:
      format: csv
      rows: |
        launch_id,own_backtests,times_80
        1,0,1.5
        2,1,3

  - name: a_shock_is_given_in_per_cent_and_marks_the_forecast
    model: int_forecast_caveat
    description: >-
      exp(-0.1) is 9.5 % less. A whole with no name of a country may be a part of one.
    given:
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,is_latest
          1,d,true
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,dataset,area_id,area_no,whole_no,population
          1,d,L,1,1,100
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,area_name,area_level,is_country
          d,L,1,Land,0,false
      - input: ref('int_forecast')
        format: csv
        rows: |
          launch_id,area_no,shock
          1,1,-0.1
      - {input: ref('int_forecast_past'), rows: []}
      - {input: ref('int_forecast_mark'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_pair_caveat'), rows: []}
      - {input: ref('int_base_total'), rows: []}
    expect:
      format: csv
      rows: |
        shock_percent,is_marked,is_borrowed,part_of_country
        -9.516258,true,false,Land
