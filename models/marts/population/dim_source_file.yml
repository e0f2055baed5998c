models:
  - name: dim_source_file
    description: >-
      One row for each file or sheet in a dataset's folder, whether or not it was read.
    config: {meta: {grain: [dataset, file, sheet]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
      - {name: sheet, data_type: varchar, description: '{{ doc("sheet") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("kind") }}'}
      - {name: is_read, data_type: boolean, description: '{{ doc("is_read") }}'}
      - {name: rows_read, data_type: bigint, description: '{{ doc("rows_read") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}
      - {name: sha256, data_type: varchar, description: '{{ doc("sha256") }}'}
      - {name: unit, data_type: double, description: '{{ doc("unit") }}'}
      - {name: rounded_to, data_type: double, description: '{{ doc("rounded_to") }}'}
      - {name: understood, data_type: varchar, description: '{{ doc("understood") }}'}
