models:
  - name: int_checks_passed
    description: >-
      One row, if no check found an error. Every other mart depends on it, so an error stops them
      all.
    columns:
      - {name: has_passed, description: 'Always true: the model fails otherwise.'}
