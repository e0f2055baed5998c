models:
  - name: fct_projection_assumption
    description: >-
      One row for each scenario, region, assumption and the step, sex and education level it applies
      to, with its source. Rates by origin and destination are in fct_migration_rate.
    config: {meta: {grain: [dataset, scenario, area_id, residence, assumption, year, sex, education, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: assumption, data_type: varchar, description: 'What the value is: base_population, tfr, share_of_tfr, fertility_decline_rate, sex_ratio_at_birth, life_expectancy, out_migration_per_5_years, net_migration_per_5_years (as estimated, per person), net_migration_factor (on its log, in each step), international_net_migrants (a year), reclassified_per_5_years or progression_ratio.'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: value, data_type: double, description: '{{ doc("value") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: rule, data_type: varchar, description: 'The rule that made it: census, world_pathway, kc_2017, held_constant, counted_flows, estimated_net_migration, scenario or none.'}
      - {name: method, data_type: varchar, description: 'A code for how the value was got. For a TFR, a life expectancy or a sex ratio at birth, it is the method of the estimate that it starts from.'}
      - {name: lender_id, data_type: varchar, description: '{{ doc("lender_id") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
