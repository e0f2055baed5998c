models:
  - name: int_backtest
    description: >-
      One row for each launch, later census, method and area.
    config: {meta: {grain: [launch_id, census_date, method, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: years_ahead, description: 'Years from the launch to the count.'}
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: forecast, description: 'People forecast.'}
      - {name: actual, description: 'People counted.'}
      - {name: age_structure_error, description: 'Sum of the absolute errors by sex and age, in per cent of the count.'}

  - name: int_forecast_area
    description: >-
      One row for each launch and area.
    config: {meta: {grain: [launch_id, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: parent_no, description: 'The nearest counted area that it lies in.'}
      - {name: is_smallest, description: 'Whether it has no counted parts.'}
      - {name: has_remainder, description: 'Whether it has people in none of its parts.'}
      - {name: growth_gap, description: 'Log of the area''s growth over the whole''s: over the interval in int_forecast_cohort, and over five years elsewhere.'}
      - {name: growth_rate, description: 'Yearly growth over the last interval.'}
      - {name: is_borrowed, description: 'Whether the area has no past of its own, and takes another''s.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: whole_growth_rate, description: 'That of the largest area.'}
      - {name: error_at_10, description: 'Expected absolute error of the log total at ten years.'}

  - name: int_forecast_base
    description: >-
      One row for each launch, smallest area or remainder, sex and age.
    config: {meta: {grain: [launch_id, area_no, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_forecast_caveat
    description: >-
      One row for each area of the last launch.
    config: {meta: {grain: [launch_id, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: growth_gap, description: 'Log of the area''s five-year growth over the whole''s.'}
      - {name: is_borrowed, description: 'Whether the area has no past of its own, and takes another''s.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: boundary_adjustment, description: '{{ doc("boundary_adjustment") }}'}
      - {name: added, description: 'The people added to each census that left some out.'}
      - {name: unused_count, description: 'A later count of the area that is not used.'}
      - {name: unused_year, description: 'The year of that count.'}
      - {name: shock_percent, description: 'An unusual change in the country''s cohorts, which is taken not to recur.'}
      - {name: is_one_of_countries, description: 'Whether the dataset has several countries.'}
      - {name: has_remainder, description: 'Whether it has people in none of its parts.'}
      - {name: has_split_ages, description: '{{ doc("has_split_ages") }}'}
      - {name: is_marked, description: 'Whether anything is borrowed, adjusted, added or left unused.'}

  - name: int_forecast_child
    description: >-
      One row for each launch.
    config: {meta: {grain: [launch_id, whole_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: per_woman, description: 'Children aged 0-4 over weighted women.'}
      - {name: girls, description: 'Share of girls among them.'}
      - {name: change_to_come, description: 'Log of the change in children per woman that follows from its trend.'}

  - name: int_forecast_cohort
    description: >-
      One row for each interval, area, sex and cohort.
    config: {meta: {grain: [pair_id, area_no, is_female, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: whole_log_ratio, description: 'Log of the whole''s cohort ratio.'}
      - {name: growth_gap, description: 'Log of the area''s growth over the whole''s: over the interval in int_forecast_cohort, and over five years elsewhere.'}
      - {name: pattern_gap, description: 'What is left of the cohort''s log ratio.'}
      - {name: own_log_ratio, description: 'Log of the area''s own cohort ratio.'}

  - name: int_forecast_count
    description: >-
      One row for each area, census, sex and five-year age that a forecast uses.
    config: {meta: {grain: [area_no, census_date, is_female, age_from]}}
    columns:
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_forecast_error
    description: >-
      One row for each launch and area.
    config: {meta: {grain: [launch_id, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: own_backtests, description: 'Earlier launches whose errors were known.'}
      - {name: error_at_10, description: 'Expected absolute error of the log total at ten years.'}
      - {name: horizon_power, description: 'The power of the years ahead that the error grows with.'}
      - {name: times_80, description: 'Expected errors on each side of the 80 % interval.'}
      - {name: times_95, description: 'Expected errors on each side of the 95 % interval.'}

  - name: int_forecast_gap
    description: >-
      One row for each launch, smallest area, span, sex and age at its end.
    config: {meta: {grain: [launch_id, area_no, span, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: span, description: 'Years from the source of a cell; 0 for children.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: fading_gap, description: 'The part of the log gap to the whole that fades.'}
      - {name: lasting_gap, description: 'The part that stays.'}
      - {name: own_log_ratio, description: 'Log of its own cohort ratio in the last interval.'}

  - name: int_forecast_interval
    description: >-
      One row for each launch and each interval behind it.
    config: {meta: {grain: [launch_id, pair_id]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: years_back, description: 'Years from the end of the interval to the launch.'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: end_date, description: '{{ doc("end_date") }}'}
      - {name: years, description: 'Length of the interval.'}
      - {name: open_age, description: 'Lowest age of the open group that both censuses allow.'}
      - {name: only_sex, description: 'The one sex that the counts have, or both. Null where they have males and females.'}
      - {name: is_launch, description: 'Whether this is the launch''s own interval.'}
      - {name: is_latest, description: 'Whether this is the launch from the last census.'}
      - {name: longest_span, description: '5 or 10: the span nearest to the interval.'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_forecast_mother
    description: >-
      One row for each method, age of children and age of women.
    config: {meta: {grain: [method, child_age, age_from]}}
    columns:
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: child_age, description: 'Lowest age of the children.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: weight, description: 'Its weight in the mean.'}

  - name: int_forecast_ratio
    description: >-
      One row for each launch, method, area, span, sex and age.
    config: {meta: {grain: [launch_id, method, area_no, span, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: span, description: 'Years from the source of a cell; 0 for children.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: ratio, description: 'The ratio of the cell to its source.'}
      - {name: lasting_ratio, description: 'A further ratio that does not fade.'}

  - name: int_forecast_source
    description: >-
      One row for each launch, area, interval and the area whose past serves it.
    config: {meta: {grain: [launch_id, area_no, pair_id, source_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: source_no, description: 'The area whose past is used.'}
      - {name: borrowed_from, description: 'The area whose past stands in, if it has none.'}
      - {name: weight, description: 'Its weight in the mean.'}
      - {name: growth_gap, description: 'Log of the area''s growth over the whole''s: over the interval in int_forecast_cohort, and over five years elsewhere.'}
      - {name: growth_rate, description: 'Yearly growth over the last interval.'}

  - name: int_forecast_span
    description: >-
      One row for each launch, interval, span, age and the observed cohorts that stand for it.
    config: {meta: {grain: [launch_id, pair_id, span, age_from, observed_age]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: years_back, description: 'Years from the end of the interval to the launch.'}
      - {name: years, description: 'Length of the interval.'}
      - {name: span, description: 'Years from the source of a cell; 0 for children.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: observed_age, description: 'Age of the observed cohort at the end of its interval.'}
      - {name: whole_share, description: 'Its share in the whole''s rate.'}
      - {name: area_share, description: 'Its share in an area''s gap.'}

  - name: int_forecast_step
    description: >-
      One row for each launch, method, step, sex and age.
    config: {meta: {grain: [launch_id, whole_no, method, step, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: step, description: 'Five-year steps from the launch.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: span, description: 'Years from the source of a cell; 0 for children.'}
      - {name: power, description: 'The power that each area''s ratio is raised to.'}
      - {name: whole_ratio, description: 'The ratio that all areas together are scaled to.'}

  - name: int_forecast_sum
    description: >-
      One row for each launch, method, step, area with parts, sex and age.
    config: {meta: {grain: [launch_id, method, step, area_no, is_female, age_from]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: method, description: 'forecast, or a simple method to set beside it.'}
      - {name: step, description: 'Five-year steps from the launch.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_forecast_whole
    description: >-
      One row for each interval, whole, sex and cohort.
    config: {meta: {grain: [pair_id, whole_no, is_female, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: whole_no, description: 'The country that is forecast first, and shared out to its areas.'}
      - {name: is_female, description: 'Whether the cell is of females, or of the only sex that the counts have.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: shock, description: 'Log of the change in all cohorts that is taken not to recur.'}
      - {name: log_ratio, description: 'Log of the cohort ratio without it.'}
