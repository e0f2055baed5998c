unit_tests:
  - name: a_ten_year_group_is_halved
    model: int_population_by_age
    description: >-
      The open group stays whole.
    given:
      - input: ref('int_population_group')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population_with_unstated
          d,A,2011-01-01,total,male,group,0,9,100
          d,A,2011-01-01,total,male,group,10,,30
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,A,2011-01-01,true
    expect:
      format: csv
      rows: |
        age_from,is_open,population
        0,false,50
        5,false,50
        10,true,30

  - name: unstated_age_is_spread_pro_rata
    model: int_population_group
    description: >-
      20 of unstated age raise 80 of stated age by a quarter.
    given:
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2011-03-01,total,male,group,0,0,10
          d,A,2011-03-01,total,male,group,1,4,30
          d,A,2011-03-01,total,male,group,5,,40
          d,A,2011-03-01,total,male,unstated,,,20
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,age_to,population,population_with_unstated
        0,4,40,50
        5,,40,50
        ,,20,
