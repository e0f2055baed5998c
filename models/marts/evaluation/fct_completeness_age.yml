models:
  - name: fct_completeness_age
    description: >-
      One row for each age behind each chosen estimate of completeness.
    config: {meta: {grain: [dataset, area_id, start_date, end_date, sex, method, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method__completeness") }}'}
      - {name: completeness, data_type: double, description: '{{ doc("completeness") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: is_fitted, data_type: boolean, description: 'Whether the estimate rests on this age.'}
      - {name: death_rate, data_type: double, description: 'For ggb, x: the death rate above the age.'}
      - {name: balance, data_type: double, description: 'For ggb, y: the rate of reaching the age, less the rate of growth above it.'}
      - {name: completeness_at_age, data_type: double, description: 'The completeness that this age alone gives.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
