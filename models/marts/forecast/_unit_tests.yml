unit_tests:
  - name: errors_of_either_sign_count_alike
    model: fct_backtest_score
    description: >-
      Nine and eleven years are both ten. An area with parts does not count.
    given:
      - input: ref('fct_backtest')
        format: csv
        rows: |
          area_id,is_smallest,actual,years_ahead,percent_error,is_within_80
          A,true,1,9,2,true
          B,true,1,11,-4,false
          P,false,2,10,50,false
    expect:
      format: csv
      rows: |
        horizon_years,areas,total_error,share_within_80
        10,2,3,0.5

  - name: a_count_may_lie_in_the_wider_interval_only
    model: fct_backtest
    description: >-
      The lower bounds are 110 x exp(-0.05) and 110 x exp(-0.2).
    given:
      - input: ref('int_backtest')
        format: csv
        rows: |
          launch_id,area_no,forecast,actual,error
          1,1,110,100,0.1
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,is_launch
          1,d,true
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,area_no
          1,1
      - input: ref('int_forecast_error')
        format: csv
        rows: |
          launch_id,times_80,times_95
          1,0.5,2
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_no
          d,1
    expect:
      format: csv
      rows: |
        percent_error,lower_80,lower_95,is_within_80,is_within_95
        10,104.635237,90.060383,false,true

  - name: the_years_between_steps_lie_on_a_line
    model: fct_forecast_total
    description: >-
      From 100 to 110 in five years. The errors are 0.01 and, from 0.03 and 0.04, 0.05. So small an
      area is untested.
    given:
      - input: ref('int_forecast')
        format: csv
        rows: |
          launch_id,area_no,totals,shared_errors,own_errors
          1,1,"[100, 110]","[0.01, 0.03]","[0, 0.04]"
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,end_date,years,open_age,is_latest
          1,d,2010-01-01,10,5,true
      - input: ref('int_forecast_caveat')
        format: csv
        rows: |
          launch_id,area_no
          1,1
      - input: ref('int_forecast_error')
        format: csv
        rows: |
          launch_id,times_80
          1,1
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_no
          d,1
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          tested_people,1000
      - {input: ref('int_closure'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        year,population,upper_80,is_tested
        2011,102,103.025117,false
        2012,104,109.332194,false
