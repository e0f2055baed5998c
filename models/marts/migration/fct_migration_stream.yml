models:
  - name: fct_migration_stream
    description: >-
      One row for each basis, census, distance, sex, duration and rural-urban stream, for the whole
      dataset. Internal migrants from or to a place that is neither are the stream 'unclassified'.
    config: {meta: {grain: [dataset, basis, census_date, distance, sex, duration, stream]}}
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
      - {name: stream, data_type: varchar, description: 'rural_rural, rural_urban, urban_rural, urban_urban or unclassified; origin first.'}
      - {name: migrants, data_type: double, description: '{{ doc("migrants") }}'}
      - {name: share_of_streams, data_type: double, description: 'Share, from 0 to 1, of the four streams of the same distance, sex and duration.'}
      - {name: net_rural_loss, data_type: double, description: 'The stream''s part in rural-to-urban less urban-to-rural migrants. Add it over streams.'}
