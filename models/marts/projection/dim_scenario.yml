models:
  - name: dim_scenario
    description: >-
      One row for each dataset and scenario that was projected, saying what it lacks or borrows.
    config: {meta: {grain: [dataset, scenario]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: description, data_type: varchar, description: '{{ doc("description") }}'}
      - {name: based_on, data_type: varchar, description: '{{ doc("based_on") }}'}
      - {name: base_year, data_type: integer, description: '{{ doc("base_year") }}'}
      - {name: horizon, data_type: integer, description: '{{ doc("horizon") }}'}
      - {name: regions, data_type: bigint, description: '{{ doc("regions") }}'}
      - {name: has_education, data_type: boolean, description: '{{ doc("has_education") }}'}
      - {name: has_migration, data_type: boolean, description: 'Whether people move between regions.'}
      - {name: has_reclassification, data_type: boolean, description: 'Whether rural people are reclassified as urban.'}
      - {name: regions_with_borrowed_rates, data_type: bigint, description: 'Regions whose fertility or mortality is borrowed from another area.'}
      - {name: caveat, data_type: varchar, description: '{{ doc("caveat") }}'}
      - {name: fertility_rule, data_type: varchar, description: 'world_pathway or kc_2017, the rules of the paper.'}
      - {name: mortality_rule, data_type: varchar, description: 'world_pathway or kc_2017, the rules of the paper.'}
      - {name: migration_rule, data_type: varchar, description: 'counted_flows, estimated_net_migration or none.'}
      - {name: has_international_migration, data_type: boolean, description: '{{ doc("has_international_migration") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
