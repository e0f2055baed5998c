unit_tests:
  - name: grr_nrr_and_the_class
    model: fct_reproduction
    description: >-
      The mean age is 27.5, and survival to it 0.89.
    overrides:
      vars: {mean_age_of_childbearing: computed, negligible_nrr_difference: 0.1}
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_reproduction_period')
        format: csv
        rows: |
          period_id,dataset,pair_id,area_id,residence
          1,d,1,A,total
      - input: ref('int_reproduction_fertility')
        format: csv
        rows: |
          period_id,age_from,births_per_woman,relative_fertility,fertility_ids
          1,25,0.5,1,[1]
      - input: ref('int_reproduction_life_table')
        format: csv
        rows: |
          period_id,life_table_ids,sex_ratio_at_birth
          1,[1],1.5
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,lx
          1,27,0.9
          1,28,0.88
      - input: ref('int_net_maternity')
        format: csv
        rows: |
          period_id,net_maternity,net_maternity_star
          1,0.9,0.8
      - input: ref('int_intrinsic_rate')
        format: csv
        rows: |
          period_id
          1
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - {input: ref('int_women_growth'), rows: []}
      - input: ref('estimate_methods')
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id
          1
      - input: ref('int_fertility')
        format: csv
        rows: |
          fertility_id,method
          1,observed
      - {input: ref('int_fertility_pattern'), rows: []}
      - {input: ref('int_life_table_source'), rows: []}
      - {input: ref('int_sex_ratio_at_birth'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        tfr,grr,nrr,nrr_from_mean_age,nrr_difference,migration_class
        2.5,1,0.9,0.89,-0.1,net out-migration

  - name: the_mean_age_of_childbearing_is_of_the_rates
    model: fct_fertility
    description: >-
      (0.3 x 22.5 + 0.1 x 32.5) / 0.4.
    given:
      - input: ref('int_fertility')
        format: csv
        rows: |
          dataset,area_id,schedule_id,male_birth_rate_per_1000,female_birth_rate_per_1000,method
          d,A,1,11,10,observed
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,age_from,births_per_woman
          1,20,0.3
          1,30,0.1
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - {input: ref('int_life_table_source'), rows: []}
      - {input: ref('int_sex_ratio_at_birth'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
      - input: ref('estimate_methods')
      - {input: ref('int_fertility_pattern'), rows: []}
      - {input: ref('int_growth_rate'), rows: []}
    expect:
      format: csv
      rows: |
        mean_age_of_childbearing,birth_rate_per_1000
        25,21

  - name: births_are_the_rate_times_the_women
    model: fct_fertility_age
    description: >-
      0.2 x 500.
    given:
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          dataset,area_id,method,age_from,births_per_woman,women
          d,A,observed,20,0.2,500
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
    expect:
      format: csv
      rows: |
        age_to,births_per_year
        24,100
