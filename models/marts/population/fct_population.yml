models:
  - name: fct_population
    description: >-
      One row for each area, census, residence, sex and five-year age group, as enumerated. Rows of
      one area level and census add up. A census known only by its total has the age_group 'All
      ages'.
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
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: source_table, data_type: varchar, description: '{{ doc("source_table") }}'}
      - {name: lacks_areas, data_type: boolean, description: '{{ doc("lacks_areas") }}'}
