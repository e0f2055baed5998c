unit_tests:
  - name: heaping_indices
    model: fct_age_quality
    description: >-
      Half of ages 23-62 end in 0 or 5; ages in the open group are not counted.
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2011-01-01,total,both,group,30,30,50
          d,A,2011-01-01,total,both,group,41,41,50
          d,A,2011-01-01,total,both,group,70,,999
    expect:
      format: csv
      rows: |
        whipple,myers,myers_last_age
        250,80,69
