models:
  - name: dim_area
    description: >-
      One row for each area of each dataset, former areas included.
    config: {meta: {grain: [dataset, area_id]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: level_name, data_type: varchar, description: '{{ doc("level_name") }}'}
      - {name: parent_id, data_type: varchar, description: '{{ doc("parent_id") }}'}
      - {name: parent_name, data_type: varchar, description: 'Name of the area it lies in.'}
      - {name: is_leaf, data_type: boolean, description: 'Whether the area has no children.'}
      - {name: country_id, data_type: varchar, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
