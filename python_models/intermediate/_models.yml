models:
  - name: int_check_finding
    description: >-
      One row for each finding of the Great Expectations suites.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: check_name, description: '{{ doc("check_name") }}'}
      - {name: severity, description: '{{ doc("severity") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: found, description: '{{ doc("found") }}'}
      - {name: message, description: '{{ doc("message") }}'}
      - {name: spoils, description: '{{ doc("spoils") }}'}
      - {name: waiver_reason, description: '{{ doc("waiver_reason") }}'}
      - {name: location, description: 'File, sheet and row, in words.'}
      - {name: year, description: 'The last year that the finding is about, if it is about one.'}

  - name: int_forecast
    description: >-
      The people of each launch, method, step, smallest area, sex and age.
    config: {meta: {grain: [launch_id, method, step, area_no, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: step, description: 'Five-year steps from the launch.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_intrinsic_rate
    description: >-
      One row for each period: Lotka's r and r*, solved for all areas at once.
    config: {meta: {grain: [period_id]}}
    columns:
      - {name: period_id, description: '{{ doc("period_id") }}'}
      - {name: intrinsic_rate, description: '{{ doc("intrinsic_rate") }}'}
      - {name: intrinsic_rate_iterations, description: '{{ doc("intrinsic_rate_iterations") }}'}
      - {name: intrinsic_rate_residual, description: '{{ doc("intrinsic_rate_residual") }}'}
      - {name: intrinsic_rate_reason, description: '{{ doc("intrinsic_rate_reason") }}'}
      - {name: r_star, description: '{{ doc("r_star") }}'}
      - {name: r_star_iterations, description: '{{ doc("r_star_iterations") }}'}
      - {name: r_star_residual, description: '{{ doc("r_star_residual") }}'}
      - {name: r_star_reason, description: '{{ doc("r_star_reason") }}'}

  - name: int_life_table_fitted
    description: >-
      One row for each relational life table and single year of age: a standard shifted to a given
      life expectancy.
    config: {meta: {grain: [life_table_id, age]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_graduated
    description: >-
      One row for each given life table and single year of age, extended to 100+.
    config: {meta: {grain: [life_table_id, age]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age, description: '{{ doc("age") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_migration_split
    description: >-
      One row for each flow between regions and age group: migrants of 0-4 years' duration, split
      from the ten-year ages by IPF or given a pooled or model pattern.
    config: {meta: {grain: [flow_id, age_from]}}
    columns:
      - {name: flow_id, description: '{{ doc("flow_id") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: migrants, description: '{{ doc("migrants") }}'}
      - {name: age_rule, description: '{{ doc("age_rule") }}'}
      - {name: is_capped, description: '{{ doc("is_capped") }}'}
      - {name: ipf_iterations, description: '{{ doc("ipf_iterations") }}'}
      - {name: ipf_error, description: '{{ doc("ipf_error") }}'}

  - name: int_projection
    description: >-
      The projection loop. One row for each run and each number it gives, by position in the
      engine's arrays.
    config: {meta: {grain: [run_id, quantity, step, region, sex, level]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: quantity, description: 'population, births_by_age, fertility_scale, fertility_factor, life_expectancy, or a column of fct_projection_component.'}
      - {name: step, description: '{{ doc("step") }}'}
      - {name: region, description: '{{ doc("region") }}'}
      - {name: sex, description: '0 for male, 1 for female.'}
      - {name: level, description: 'Position of the education level, from 0.'}
      - {name: value, description: 'The quantity, over all ages.'}
      - {name: by_age, description: 'For population and births_by_age, the value of each five-year age group.'}

  - name: int_reclassification_curve
    description: >-
      One row for each projection run with enough areas: the log-link regression of the share
      reclassified on the rural share.
    config: {meta: {grain: [run_id]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: intercept, description: '{{ doc("intercept") }}'}
      - {name: slope, description: '{{ doc("slope") }}'}
      - {name: areas_fitted, description: 'Number of areas in the regression.'}
