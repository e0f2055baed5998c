models:
  - name: fct_migration_flow
    description: >-
      One row for each basis, census, origin, destination, distance, sex and duration. Each migrant
      is in one row of a basis, so filter on basis before adding. The area is the destination.
    config: {meta: {grain: [dataset, basis, census_date, origin_id, origin_name, origin_residence, area_id, destination_name, destination_residence, distance, sex, duration]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: origin_id, data_type: varchar, description: '{{ doc("origin_id") }}'}
      - {name: origin_name, data_type: varchar, description: '{{ doc("origin_name") }}'}
      - {name: origin_residence, data_type: varchar, description: '{{ doc("origin_residence") }}'}
      - {name: destination_id, data_type: varchar, description: '{{ doc("destination_id") }}'}
      - {name: destination_name, data_type: varchar, description: '{{ doc("destination_name") }}'}
      - {name: destination_residence, data_type: varchar, description: '{{ doc("destination_residence") }}'}
      - {name: distance, data_type: varchar, description: '{{ doc("distance") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: duration, data_type: varchar, description: '{{ doc("duration") }}'}
      - {name: duration_from, data_type: integer, description: '{{ doc("duration_from") }}'}
      - {name: duration_to, data_type: integer, description: '{{ doc("duration_to") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migrants") }}'}
      - {name: source_table, data_type: varchar, description: '{{ doc("source_table") }}'}
