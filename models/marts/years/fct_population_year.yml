models:
  - name: fct_population_year
    description: >-
      One row for each area, year, sex and single age, from the first count to the end of the
      forecast. It has every level, so choose one area_level before adding up.
    config: {meta: {grain: [dataset, area_id, year, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: year, data_type: integer, description: 'The year.'}
      - {name: date, data_type: date, description: 'The day of the last census in that year.'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind_of_year") }}'}
      - {name: uncontrolled, data_type: double, description: '{{ doc("uncontrolled") }}'}
      - {name: is_graduated, data_type: boolean, description: '{{ doc("is_graduated") }}'}
      - {name: borders_year, data_type: integer, description: '{{ doc("borders_year") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
