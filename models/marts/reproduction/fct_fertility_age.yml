models:
  - name: fct_fertility_age
    description: >-
      One row for each age of mother in each schedule that was supplied or estimated from parities,
      with the yearly births between the censuses where women were counted.
    config: {meta: {grain: [dataset, area_id, residence, education, method, first_year, last_year, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method__fertility") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: births_per_woman, data_type: double, description: '{{ doc("births_per_woman") }}'}
      - {name: parity_increment, data_type: double, description: '{{ doc("parity_increment") }}'}
      - {name: is_adjusted, data_type: boolean, description: '{{ doc("is_adjusted") }}'}
      - {name: births_per_year, data_type: double, description: '{{ doc("births_per_year") }}'}
      - {name: doubt, data_type: varchar, description: '{{ doc("doubt") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
