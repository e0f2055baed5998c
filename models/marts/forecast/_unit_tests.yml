unit_tests:
  - name: a_count_may_lie_in_the_wider_interval_only
    model: fct_backtest
    description: >-
      At twenty years the error is 2 x 0.05. The lower bounds are 110 x exp(-0.05) and 110 x
      exp(-0.2).
    given:
      - input: ref('int_backtest')
        format: csv
        rows: |
          launch_id,area_no,method,years_ahead,forecast,actual
          1,1,forecast,20,110,100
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
          launch_id,area_no,error_at_10,horizon_power,times_80,times_95
          1,1,0.05,1,0.5,2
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

  - name: the_years_between_steps_lie_on_a_line
    model: fct_forecast_total
    description: >-
      From 100 to 110 in five years. The error grows by 0.01 a year, and so small an area is
      untested.
    given:
      - input: ref('int_forecast')
        format: csv
        rows: |
          launch_id,area_no,step,population
          1,1,0,100
          1,1,1,110
      - {input: ref('int_forecast_sum'), rows: []}
      - input: ref('int_forecast_area')
        format: csv
        rows: |
          launch_id,area_no,is_smallest
          1,1,true
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,end_date,years,is_latest
          1,d,2010-01-01,10,true
      - input: ref('int_forecast_caveat')
        format: csv
        rows: |
          launch_id,area_no
          1,1
      - input: ref('int_forecast_error')
        format: csv
        rows: |
          launch_id,area_no,error_at_10,horizon_power,times_80
          1,1,0.1,1,1
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_no
          d,1
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon,2
          tested_people,1000
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        year,population,upper_80,is_tested
        2011,102,103.025117,false
        2012,104,106.100939,false
