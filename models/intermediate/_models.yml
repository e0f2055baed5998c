models:
  - name: int_parameter
    description: >-
      One row with the dbt vars that Python models need, which cannot read vars themselves.
    columns:
      - {name: old_age_mortality_slope, description: 'The dbt var of this name.'}
      - {name: small_flow_migrants, description: 'The dbt var of this name.'}
