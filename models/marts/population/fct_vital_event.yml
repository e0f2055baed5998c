models:
  - name: fct_vital_event
    description: >-
      Births and deaths of each area and period. Sum over one area_level. The age of a birth is its
      mother's, and is empty where it is not stated; births are of both sexes.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: event, data_type: varchar, description: '{{ doc("event") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: events, data_type: double, description: '{{ doc("events") }}'}
