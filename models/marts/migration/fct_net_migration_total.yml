models:
  - name: fct_net_migration_total
    description: >-
      One row for each method, pair of censuses and area: net migration over all sexes and ages,
      with how it was adjusted and whom it leaves out.
    config: {meta: {grain: [dataset, area_id, method, start_date]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: interval_years, data_type: double, description: '{{ doc("interval_years") }}'}
      - {name: cohort_years, data_type: integer, description: '{{ doc("cohort_years") }}'}
      - {name: shift_years, data_type: double, description: '{{ doc("shift_years") }}'}
      - {name: start_population, data_type: double, description: '{{ doc("start_population") }}'}
      - {name: end_population, data_type: double, description: '{{ doc("end_population") }}'}
      - {name: net_forward, data_type: double, description: '{{ doc("net_forward") }}'}
      - {name: net_reverse, data_type: double, description: '{{ doc("net_reverse") }}'}
      - {name: net_average, data_type: double, description: '{{ doc("net_average") }}'}
      - {name: net_average_children, data_type: double, description: 'The part of net_average that was born between the censuses.'}
      - {name: net_rate_per_100, data_type: double, description: '{{ doc("net_rate_per_100") }}'}
      - {name: population_not_estimated, data_type: double, description: 'People at the second census in cohorts with no estimate, such as children where there are no women.'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: is_smoothed, data_type: boolean, description: '{{ doc("is_smoothed") }}'}
      - {name: caveat, data_type: varchar, description: '{{ doc("caveat") }}'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: has_split_ages, data_type: boolean, description: '{{ doc("has_split_ages") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
