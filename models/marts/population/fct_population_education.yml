models:
  - name: fct_population_education
    description: >-
      One row for each area, census, residence, sex, five-year age group and education level, as
      enumerated. C-08 starts with ages 0-6, so its first group is 0-9.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_group, education]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: education_rank, data_type: integer, description: '{{ doc("education_rank") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
