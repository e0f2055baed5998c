models:
  - name: fct_net_migration
    description: >-
      One row for each method, pair of censuses, area, sex and cohort, by its ages at the second
      census. Filter on one method and one area level before adding. These are residuals:
      differences in coverage and age reporting count as migration, and for a whole country they are
      most of the figure.
    config: {meta: {grain: [dataset, area_id, method, start_date, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: shift_years, data_type: double, description: '{{ doc("shift_years") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from__cohort") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: is_child_estimate, data_type: boolean, description: '{{ doc("is_child_estimate") }}'}
      - {name: start_population, data_type: double, description: '{{ doc("start_population") }}'}
      - {name: end_population, data_type: double, description: '{{ doc("end_population") }}'}
      - {name: survival_ratio, data_type: double, description: '{{ doc("survival_ratio") }}'}
      - {name: net_forward, data_type: double, description: '{{ doc("net_forward") }}'}
      - {name: net_reverse, data_type: double, description: '{{ doc("net_reverse") }}'}
      - {name: net_average, data_type: double, description: '{{ doc("net_average") }}'}
      - {name: net_rate_per_100, data_type: double, description: '{{ doc("net_rate_per_100") }}'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: has_split_ages, data_type: boolean, description: '{{ doc("has_split_ages") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
