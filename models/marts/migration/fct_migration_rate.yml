models:
  - name: fct_migration_rate
    description: >-
      One row for each census, origin region, other destination region, sex and age at the census:
      the share of the origin's people who made that move in five years. The area is the origin.
    config: {meta: {grain: [dataset, census_date, origin_id, origin_residence, destination_id, destination_residence, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, data_type: varchar, description: '{{ doc("origin_id") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: origin_residence, data_type: varchar, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, data_type: varchar, description: '{{ doc("destination_id") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: destination_residence, data_type: varchar, description: '{{ doc("destination_residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migrants") }}'}
      - {name: pre_migration_population, data_type: double, description: 'People at the origin had nobody moved: those counted, less arrivals, plus departures.'}
      - {name: rate_per_5_years, data_type: double, description: '{{ doc("rate_per_5_years") }}'}
      - {name: age_rule, data_type: varchar, description: '{{ doc("age_rule") }}'}
      - {name: is_capped, data_type: boolean, description: '{{ doc("is_capped") }}'}
      - {name: is_halved, data_type: boolean, description: '{{ doc("is_halved") }}'}
      - {name: has_wide_ages, data_type: boolean, description: '{{ doc("has_wide_ages") }}'}
      - {name: is_denominator_raised, data_type: boolean, description: 'Whether estimated arrivals outnumber the census count, so that stayers were taken as none.'}
      - {name: ipf_iterations, data_type: integer, description: '{{ doc("ipf_iterations") }}'}
      - {name: ipf_error, data_type: double, description: '{{ doc("ipf_error") }}'}
      - {name: is_converted, data_type: boolean, description: '{{ doc("is_converted") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
