models:
  - name: fct_population_band
    description: >-
      One row for each area or group, year and band of ages. Bands and groups may overlap, so choose
      one band and one area_level before adding up.
    config: {meta: {grain: [dataset, area_id, year, band]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: 'The area''s id, or ''Group: '' and the name of a group.'}
      - {name: area_name, data_type: varchar, description: 'The name of the area or group.'}
      - {name: area_level, data_type: integer, description: '0 for the whole, 1 for its parts, and so on. Null for a group.'}
      - {name: year, data_type: integer, description: 'The year.'}
      - {name: band, data_type: varchar, description: '{{ doc("band") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: lower_80, data_type: double, description: 'Lower bound of the 80 % interval. Null up to the last count, and where controls make up the figure.'}
      - {name: upper_80, data_type: double, description: 'Upper bound of the 80 % interval. Null up to the last count, and where controls make up the figure.'}
      - {name: lower_95, data_type: double, description: 'Lower bound of the 95 % interval. Null up to the last count, and where controls make up the figure.'}
      - {name: upper_95, data_type: double, description: 'Upper bound of the 95 % interval. Null up to the last count, and where controls make up the figure.'}
      - {name: date, data_type: date, description: 'The day of the last census in that year.'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind_of_year") }}'}
      - {name: uncontrolled, data_type: double, description: '{{ doc("uncontrolled") }}'}
      - {name: borders_year, data_type: integer, description: '{{ doc("borders_year") }}'}
      - {name: band_position, data_type: integer, description: '{{ doc("band_position") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
