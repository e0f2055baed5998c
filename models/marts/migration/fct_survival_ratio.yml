models:
  - name: fct_survival_ratio
    description: >-
      One row for each method, pair of censuses, area, sex and cohort: the share expected to
      survive, and where that figure came from.
    config: {meta: {grain: [dataset, area_id, method, start_date, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: cohort_years, data_type: integer, description: '{{ doc("cohort_years") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: start_age_from, data_type: integer, description: 'First year of the cohort''s ages at the first census.'}
      - {name: start_age_to, data_type: integer, description: 'Last year of the cohort''s ages at the first census. Null for the open cohort.'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from__cohort") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: survival_ratio, data_type: double, description: '{{ doc("survival_ratio") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: lender_id, data_type: varchar, description: '{{ doc("lender_id") }}'}
      - {name: is_from_parts, data_type: boolean, description: '{{ doc("is_from_parts") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
