models:
  - name: fct_projection_band
    description: >-
      One row for each area or group, scenario, year and band of ages. Years between the five-year
      steps follow cohorts.
    config: {meta: {grain: [dataset, area_id, scenario, year, band]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: 'The area''s id, or ''Group: '' and the name of a group.'}
      - {name: area_name, data_type: varchar, description: 'The name of the area or group.'}
      - {name: area_level, data_type: integer, description: '0 for the whole, 1 for its parts, and so on. Null for a group.'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: year, data_type: integer, description: 'The year.'}
      - {name: band, data_type: varchar, description: '{{ doc("band") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: difference_from_baseline, data_type: double, description: '{{ doc("difference_from_baseline") }}'}
      - {name: band_position, data_type: integer, description: '{{ doc("band_position") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
