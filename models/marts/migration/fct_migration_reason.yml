models:
  - name: fct_migration_reason
    description: >-
      One row for each destination area at every level, basis, census, distance, sex, duration and
      reason. These are the people of fct_migration_flow again; never add the two.
    config: {meta: {grain: [dataset, area_id, basis, census_date, distance, sex, duration, reason]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: distance, data_type: varchar, description: '{{ doc("distance") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: duration, data_type: varchar, description: '{{ doc("duration") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
      - {name: migrants, data_type: double, description: '{{ doc("migrants") }}'}
      - {name: share_of_reasons, data_type: double, description: 'Share, from 0 to 1, of the migrants of the same area, distance, sex and duration.'}
      - {name: source_table, data_type: varchar, description: '{{ doc("source_table") }}'}
