models:
  - name: fct_fertility
    description: >-
      One row for each area, residence, education, period and method: fertility, and where each
      ingredient came from. Rates cannot be added; the total residence has its own rows.
    config: {meta: {grain: [dataset, area_id, residence, education, method, first_year, last_year]}}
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
      - {name: tfr, data_type: double, description: '{{ doc("tfr") }}'}
      - {name: mean_age_of_childbearing, data_type: double, description: '{{ doc("mean_age_of_childbearing") }}'}
      - {name: births_per_year, data_type: double, description: '{{ doc("births_per_year") }}'}
      - {name: birth_rate_per_1000, data_type: double, description: 'Yearly births per 1,000 people in the middle of the period.'}
      - {name: male_birth_rate_per_1000, data_type: double, description: '{{ doc("male_birth_rate_per_1000") }}'}
      - {name: female_birth_rate_per_1000, data_type: double, description: '{{ doc("female_birth_rate_per_1000") }}'}
      - {name: sex_ratio_at_birth, data_type: double, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: is_adjusted, data_type: boolean, description: '{{ doc("is_adjusted") }}'}
      - {name: fertility_source, data_type: varchar, description: '{{ doc("fertility_source") }}'}
      - {name: life_table_source, data_type: varchar, description: '{{ doc("life_table_source") }}'}
      - {name: sex_ratio_source, data_type: varchar, description: '{{ doc("sex_ratio_source") }}'}
      - {name: growth_source, data_type: varchar, description: '{{ doc("growth_source") }}'}
      - {name: pattern_lender_id, data_type: varchar, description: '{{ doc("pattern_lender_id") }}'}
      - {name: life_table_method, data_type: varchar, description: '{{ doc("life_table_method") }}'}
      - {name: life_table_lender_id, data_type: varchar, description: '{{ doc("life_table_lender_id") }}'}
      - {name: growth_lender_id, data_type: varchar, description: '{{ doc("growth_lender_id") }}'}
      - {name: doubt, data_type: varchar, description: '{{ doc("doubt") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
      - {name: is_spare, data_type: boolean, description: 'Whether the estimate is only shown, since another serves in its place.'}
