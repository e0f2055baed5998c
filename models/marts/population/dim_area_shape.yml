models:
  - name: dim_area_shape
    description: >-
      One row for each area on the dataset's map, and one with no area for each shape that matches
      none. Borders are as the map's source draws them.
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: geojson, data_type: varchar, description: 'The shape as a GeoJSON geometry, in the map''s own coordinates. A detailed map is simplified.'}
      - {name: is_merged, data_type: boolean, description: 'Whether it is merged from the shapes of its parts.'}
