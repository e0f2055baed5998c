unit_tests:
  - name: median_age_and_dependency
    model: fct_projection_indicator
    description: >-
      The 50th of 100 people is halfway through ages 20-24.
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,A,2011-03-01,100
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset,base_date
          1,d,2011-03-01
      - input: ref('dim_scenario')
        format: csv
        rows: |
          dataset,scenario,base_year
          d,s,2011
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,dataset,scenario,area_id,residence,base_year
          1,0,d,s,A,rural,2011
          1,1,d,s,A,urban,2011
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,quantity,step,region,sex,age,level,value
          1,population,0,0,0,0,0,30
          1,population,0,0,1,4,0,30
          1,population,0,1,1,4,3,10
          1,population,0,1,0,13,0,30
      - {input: ref('int_projection_mortality'), rows: []}
    expect:
      format: csv
      rows: |
        urban_share,median_age,total_dependency_per_100,women_20_39_lower_secondary_share
        0.4,22.5,150,0.25
