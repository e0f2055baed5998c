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
      One row for each area of each last launch: its forecast, the parts of its change, and the
      errors to expect.
    config: {meta: {grain: [launch_id, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: people, description: 'Its people, by five-year step from the launch, then sex, then five-year age.'}
      - {name: cell_errors, description: 'The expected absolute error of the log of each of those.'}
      - {name: totals, description: 'Its people at each step, from the launch.'}
      - {name: shared_errors, description: 'The expected error that it shares with its whole, for each year ahead.'}
      - {name: own_errors, description: 'Its further error, for each year ahead.'}
      - {name: by_whole, description: 'Their change if every cohort changed as the country''s does: mostly deaths.'}
      - {name: by_growth_gap, description: 'People gained or lost because the area grows faster or slower than the country.'}
      - {name: by_age_pattern, description: 'People gained or lost because some of its cohorts grow faster than others.'}
      - {name: by_births, description: 'Children born in the step who live there at its end.'}
      - {name: cohort_gaps, description: 'Its five-year log gaps to the whole, by sex and then the age reached, from 5-9.'}
      - {name: observed_gap, description: 'Log of the five-year growth of its cohorts over the country''s, as measured in the past.'}
      - {name: carried_gap, description: 'What is carried on of that, before it fades. An area with parts is their sum, and has it only for comparison.'}
      - {name: shock, description: 'The log change in the whole''s cohorts that is taken not to recur.'}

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

  - name: int_backtest
    description: >-
      One row for each earlier launch, later count, method and area.
    config: {meta: {grain: [launch_id, census_date, method, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: years_ahead, description: 'Years from the launch to the count.'}
      - {name: method, description: '{{ doc("method") }}'}
      - {name: forecast, description: 'People that the method forecast.'}
      - {name: actual, description: 'People counted.'}
      - {name: age_structure_error, description: 'Mean error of the age structure, in per cent.'}
      - {name: error, description: 'The expected absolute error of the log total. Null for the simple methods.'}

  - name: int_year
    description: >-
      One row for each area or group and year. A group has bands only.
    config: {meta: {grain: [area_no, year]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: year, description: 'The year.'}
      - {name: borders_year, description: '{{ doc("borders_year") }}'}
      - {name: kind, description: '{{ doc("kind_of_year") }}'}
      - {name: is_graduated, description: '{{ doc("is_graduated") }}'}
      - {name: people, description: 'Its people, by sex and then single age.'}
      - {name: uncontrolled_people, description: 'The same without controls. Empty where the calendar has none.'}
      - {name: band_people, description: 'Its people in each band.'}
      - {name: band_uncontrolled, description: 'Its people in each band without controls.'}
      - {name: band_errors, description: 'The expected absolute error of the log of each band. Zero where there is no interval.'}

  - name: int_projection_year
    description: >-
      One row for each run, area or group, and year.
    config: {meta: {grain: [run_id, area_no, year]}}
    columns:
      - {name: run_id, description: '{{ doc("run_id") }}'}
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: year, description: 'The year.'}
      - {name: band_people, description: 'Its people in each band.'}
