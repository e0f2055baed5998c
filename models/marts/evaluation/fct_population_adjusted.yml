models:
  - name: fct_population_adjusted
    description: >-
      One row for each row of fct_population, with its adjustment. It is built on either basis. Rows
      of one area level and census add up.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_group]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: is_year_only, data_type: boolean, description: '{{ doc("is_year_only") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: population, data_type: double, description: 'People after the adjustment.'}
      - {name: source_table, data_type: varchar, description: '{{ doc("source_table") }}'}
      - {name: counted, data_type: double, description: 'People as enumerated.'}
      - {name: lacks_areas, data_type: boolean, description: '{{ doc("lacks_areas") }}'}
