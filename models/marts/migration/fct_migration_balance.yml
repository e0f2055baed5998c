models:
  - name: fct_migration_balance
    description: >-
      One row for each area at every level, basis, census and span of durations: internal migrants
      in and out, beside the indirect estimates for the same span. Spans overlap, so filter on one.
    config: {meta: {grain: [dataset, area_id, basis, census_date, duration_window]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: duration_window, data_type: varchar, description: '{{ doc("duration_window") }}'}
      - {name: in_migrants, data_type: double, description: '{{ doc("in_migrants") }}'}
      - {name: out_migrants, data_type: double, description: '{{ doc("out_migrants") }}'}
      - {name: net_migrants, data_type: double, description: 'In-migrants less out-migrants.'}
      - {name: turnover, data_type: double, description: 'In-migrants plus out-migrants.'}
      - {name: immigrants, data_type: double, description: '{{ doc("immigrants") }}'}
      - {name: emigrants, data_type: double, description: '{{ doc("emigrants") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: in_rate_per_100, data_type: double, description: 'In-migrants per 100 people at the census.'}
      - {name: out_rate_per_100, data_type: double, description: 'Out-migrants per 100 people at the census.'}
      - {name: net_rate_per_100, data_type: double, description: 'Net migrants per 100 people at the census.'}
      - {name: effectiveness_percent, data_type: double, description: 'Net migrants per 100 of turnover.'}
      - {name: net_by_census, data_type: double, description: 'Net migration by census survival ratios, where two censuses span the same years.'}
      - {name: net_by_life_table, data_type: double, description: 'Net migration by life-table survival ratios, where two censuses span the same years.'}
      - {name: net_by_given, data_type: double, description: 'Net migration by the supplied survival ratios, where two censuses span the same years.'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
      - {name: count_basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
