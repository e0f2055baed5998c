models:
  - name: dim_dataset
    description: >-
      One row for each dataset in the warehouse.
    config: {meta: {grain: [dataset]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: title, data_type: varchar, description: '{{ doc("title") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("source__dataset") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: is_bundled, data_type: boolean, description: '{{ doc("is_bundled") }}'}
      - {name: areas, data_type: bigint, description: 'Number of areas at all levels.'}
      - {name: first_census_date, data_type: date, description: 'Date of the earliest census.'}
      - {name: last_census_date, data_type: date, description: 'Date of the latest census.'}
      - {name: patterns, data_type: varchar, description: '{{ doc("patterns") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
