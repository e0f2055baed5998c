models:
  - name: fct_projection
    description: >-
      One row for each scenario, year, smallest projected area, residence, sex, five-year age and
      education level. Rows of one scenario and year add up to the whole.
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
