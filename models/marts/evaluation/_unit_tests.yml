unit_tests:
  - name: adjustments_are_summed_to_the_rows_of_the_population
    model: fct_adjustment
    description: >-
      Ages 3 and 4 lie in 0-4, and unstated ages keep their own row.
    given:
      - input: ref('int_adjustment')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_key,coverage,children
          d,A,2000-01-01,total,male,3,,2
          d,A,2000-01-01,total,male,4,,3
          d,A,2000-01-01,total,male,-1,1,
      - input: ref('fct_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from
          d,A,2000-01-01,total,male,0
          d,A,2000-01-01,total,male,5
          d,A,2000-01-01,total,male,
      - {input: ref('int_correction'), rows: []}
      - {input: ref('int_adjusted_part'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,step,people
        0,children,5
        ,coverage,1

  - name: the_steps_add_up_to_the_adjustment
    model: fct_population_adjusted
    description: >-
      A row that no step changes is as counted.
    given:
      - input: ref('fct_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,population
          d,A,2000-01-01,total,male,0,100
          d,A,2000-01-01,total,male,5,90
      - input: ref('fct_adjustment')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,people
          d,A,2000-01-01,total,male,0,5
          d,A,2000-01-01,total,male,0,-2
    expect:
      format: csv
      rows: |
        age_from,population,counted
        0,103,100
        5,90,90
