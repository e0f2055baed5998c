models:
  - name: fct_result_check
    description: >-
      One row for each result that no demographer would believe. These rows are in fct_check too.
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: check_name, data_type: varchar, description: '{{ doc("check_name") }}'}
      - {name: severity, data_type: varchar, description: 'Always warning.'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: expected, data_type: double, description: 'The nearest value that would be believable.'}
      - {name: found, data_type: double, description: 'The result.'}
      - {name: message, data_type: varchar, description: 'What is wrong, in words.'}
      - {name: spoils, data_type: varchar, description: 'The results not to publish.'}
      - {name: waiver_reason, data_type: varchar, description: 'Why the finding is accepted, if it is waived.'}
      - {name: year, data_type: integer, description: 'The last year that the finding is about, if it is about one.'}
      - {name: file, data_type: varchar, description: 'The input file that the finding is about, if it is about one.'}
      - {name: sheet, data_type: varchar, description: '{{ doc("sheet") }}'}
      - {name: source_row, data_type: integer, description: '{{ doc("source_row") }}'}
