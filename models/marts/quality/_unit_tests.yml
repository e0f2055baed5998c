unit_tests:
  - name: the_accuracy_index
    model: fct_age_quality
    description: >-
      3 x 2 + 5 + 4.
    given:
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex
          d,A,2011-01-01,total,both
          d,A,2011-01-01,total,male
          d,A,2011-01-01,total,female
      - {input: ref('int_age_heaping'), rows: []}
      - input: ref('int_age_accuracy')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_ratio_score,sex_ratio_score
          d,A,2011-01-01,total,both,,2
          d,A,2011-01-01,total,male,5,
          d,A,2011-01-01,total,female,4,
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
    expect:
      format: csv
      rows: |
        sex,un_accuracy_index
        both,15
        male,
        female,
