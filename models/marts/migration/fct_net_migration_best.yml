models:
  - name: fct_net_migration_best
    description: >-
      One row for each area and census after the first: net migration since the census before, by the
      method that is best to publish.
    config: {meta: {grain: [dataset, area_id, end_date]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: method, data_type: varchar, description: 'vital, census, given or life_table.'}
      - {name: start_date, data_type: date, description: 'Date of the first census, after any shift to make whole cohorts.'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: counted_start_date, data_type: date, description: 'Date of the first census, before any shift.'}
      - {name: net_migrants, data_type: double, description: 'Arrivals less departures.'}
      - {name: net_rate_per_100, data_type: double, description: 'Net migrants per 100 people at the first census.'}
      - {name: is_relative, data_type: boolean, description: '{{ doc("is_relative") }}'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: has_uncounted, data_type: boolean, description: '{{ doc("has_uncounted") }}'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: has_split_ages, data_type: boolean, description: '{{ doc("has_split_ages") }}'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: closure_warning, data_type: varchar, description: '{{ doc("closure_warning") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
