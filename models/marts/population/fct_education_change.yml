models:
  - name: fct_education_change
    description: >-
      One row for each pair of censuses, area, residence, sex, age group and education: the people
      at both dates, on the boundaries of the second. Rows of one area level and pair add up.
    config: {meta: {grain: [dataset, area_id, start_date, end_date, residence, sex, age_group, education]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: age_group, data_type: varchar, description: '{{ doc("age_group") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: education_rank, data_type: integer, description: '{{ doc("education_rank") }}'}
      - {name: start_population, data_type: double, description: 'People of that age and education at the first census.'}
      - {name: end_population, data_type: double, description: 'People of that age and education at the second census.'}
      - {name: boundary_adjustment, data_type: varchar, description: '{{ doc("boundary_adjustment") }}'}
      - {name: coverage_warning, data_type: varchar, description: '{{ doc("coverage_warning") }}'}
