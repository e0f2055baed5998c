models:
  - name: fct_net_migration_vital
    description: >-
      Net migration of each area between successive censuses, as its growth less its births plus its
      deaths.
    config: {meta: {grain: [dataset, area_id, start_date]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: interval_years, data_type: double, description: '{{ doc("interval_years") }}'}
      - {name: start_population, data_type: double, description: '{{ doc("start_population") }}'}
      - {name: end_population, data_type: double, description: '{{ doc("end_population") }}'}
      - {name: births, data_type: double, description: 'Births between the two dates.'}
      - {name: deaths, data_type: double, description: 'Deaths between the two dates.'}
      - {name: net_migration, data_type: double, description: 'Growth less births plus deaths.'}
      - {name: net_rate_per_100, data_type: double, description: 'Net migrants per 100 people at the start.'}
      - {name: share_of_interval_covered, data_type: double, description: 'The part of the interval that has events. Under 1, they were scaled up to the whole.'}
      - {name: caveat, data_type: varchar, description: 'What to say when publishing it.'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
