models:
  - name: int_assumption_finding
    description: >-
      One row for each assumption of the user that a projection passed over, with the cause.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}

  - name: int_fertility_finding
    description: >-
      One row for each estimate of fertility that no demographer would believe.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: year, description: 'The last year that the finding is about.'}

  - name: int_input_finding
    description: >-
      One row for each file and cause of input rows that no result used.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}

  - name: int_migration_finding
    description: >-
      One row for each estimate of net migration that no demographer would believe.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: year, description: 'The last year that the finding is about.'}

  - name: int_mortality_finding
    description: >-
      One row for each estimate of mortality that no demographer would believe.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: year, description: 'The last year that the finding is about.'}

  - name: int_projection_finding
    description: >-
      One row for each doubt about a projection.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}

  - name: int_evaluation_finding
    description: >-
      One row for each finding on corrected deaths, unexplained migration or coverage.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}

  - name: int_future_finding
    description: >-
      One row for each finding on the forecast and the baseline.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: year, description: '{{ doc("year") }}'}

  - name: int_year_finding
    description: >-
      One row for each finding on controls, bands, groups and later boundary changes.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
