models:
  - name: int_checks_passed
    description: >-
      One row, if no check found an error. Every other mart depends on it, so an error stops them
      all.
    columns:
      - {name: has_passed, description: 'Always true: the model fails otherwise.'}

  - name: int_result_finding
    description: >-
      One row for each estimate that no demographer would believe.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
