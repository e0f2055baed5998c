models:
  - name: fct_check
    description: >-
      One row for each finding of the input checks. An error stops the other marts; a warning does
      not.
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: check_name, data_type: varchar, description: '{{ doc("check_name") }}'}
      - {name: severity, data_type: varchar, description: '{{ doc("severity") }}'}
      - {name: file, data_type: varchar, description: '{{ doc("file") }}'}
      - {name: sheet, data_type: varchar, description: '{{ doc("sheet") }}'}
      - {name: source_row, data_type: integer, description: '{{ doc("source_row") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: expected, data_type: double, description: '{{ doc("expected") }}'}
      - {name: found, data_type: double, description: '{{ doc("found") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - {name: spoils, data_type: varchar, description: '{{ doc("spoils") }}'}
      - {name: waiver_reason, data_type: varchar, description: '{{ doc("waiver_reason") }}'}
      - {name: year, data_type: integer, description: 'The last year that the finding is about, if it is about one.'}
