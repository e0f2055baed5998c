unit_tests:
  - name: a_sum_has_the_ages_that_its_parts_share
    model: fct_vital_event
    description: >-
      One part has 0-14, and another 0-4 and 5-14.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events,is_sum
          d,deaths,P,2001,2001,total,male,0,14,30,true
          d,deaths,P,2001,2001,total,male,0,4,20,true
          d,deaths,P,2001,2001,total,male,5,14,10,true
          d,deaths,P,2001,2001,total,male,15,,7,true
          d,deaths,P,2001,2001,total,male,,,1,true
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,P
    expect:
      format: csv
      rows: |
        age_from,age_to,events
        0,14,60
        15,,7
        ,,1

  - name: education_is_put_on_the_later_boundaries
    model: fct_education_change
    description: >-
      New took 0.4 of Old.
    given:
      - input: ref('int_education')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,education,population
          d,Old,2001-01-01,total,male,group,20,24,primary,100
          d,New,2011-01-01,total,male,group,20,24,primary,55
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,is_successive
          1,d,true
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,is_start,part_id,weight
          1,d,New,2001-01-01,true,Old,0.4
          1,d,New,2011-01-01,false,New,1
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id
          1,New
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,New
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,age_group,start_population,end_population
        New,20-24,40,55

  - name: columns_of_a_life_table
    model: fct_life_table
    description: >-
      A fifth die in 4.5 person-years.
    given:
      - input: ref('int_life_table_abridged')
        format: csv
        rows: |
          life_table_id,dataset,area_id,age_from,method
          1,d,A,0,given
          1,d,A,5,given
      - {input: ref('int_life_expectancy'), rows: []}
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,lx,tx
          1,0,1,20.5
          1,1,0.9,19.6
          1,5,0.8,16
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('estimate_methods')
      - {input: ref('int_life_table_source'), rows: []}
      - {input: ref('int_death_rate_corrected'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,nqx,nmx,nlx,ex
        0,0.2,0.044444,450000,20.5
        5,1,0.05,1600000,20

  - name: a_forecast_is_also_given_as_a_change
    model: fct_area_summary
    description: >-
      From 200 to 250 in twenty years, with ratios that are borrowed.
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,calendar_id
          d,A,1,c
      - input: ref('fct_forecast_total')
        format: csv
        rows: |
          dataset,area_id,launch_year,year,launch_population,population,lower_80,is_marked
          d,A,2011,2021,200,225,210,true
          d,A,2011,2031,200,250,220,true
      - {input: ref('int_base_total'), rows: []}
      - {input: ref('int_area_part'), rows: []}
      - {input: ref('int_growth_rate'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_pair_caveat'), rows: []}
      - {input: ref('fct_reproduction'), rows: []}
      - {input: ref('fct_age_quality'), rows: []}
      - {input: ref('stg_boundary_changes'), rows: []}
      - input: ref('estimate_methods')
      - {input: ref('fct_net_migration_best'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        measure,period,value,lower_80,is_marked
        forecast,2031,250,220,true
        forecast_change_percent,2011-2031,25,10,true
