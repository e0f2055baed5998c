models:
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

  - name: int_forecast_caveat
    description: >-
      One row for each area of the last launch.
    config: {meta: {grain: [launch_id, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: observed_gap, description: 'Log of the five-year growth of its cohorts over the country''s, as measured in the past.'}
      - {name: is_borrowed, description: 'Whether the area has no past of its own, and takes another''s.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: redrawn_by, description: 'The year of the last count before which it seems to have been redrawn.'}
      - {name: exceptional_years, description: 'The exceptional years that the user listed for it or an area above it.'}
      - {name: holds_exceptional, description: 'Whether a part of it had exceptional years.'}
      - {name: is_doubted, description: 'Whether some of its last growth may be a change in coverage.'}
      - {name: part_of_country, description: 'The name of its whole, if that is not the name of a country.'}
      - {name: boundary_adjustment, description: '{{ doc("boundary_adjustment") }}'}
      - {name: added, description: 'The people added to each census that left some out.'}
      - {name: unused_count, description: 'A later count of the area that is not used.'}
      - {name: unused_year, description: 'The year of that count.'}
      - {name: shock_percent, description: 'An unusual change in the country''s cohorts, which is taken not to recur.'}
      - {name: is_one_of_countries, description: 'Whether the dataset has several countries.'}
      - {name: has_remainder, description: 'Whether it has people in none of its parts.'}
      - {name: has_split_ages, description: '{{ doc("has_split_ages") }}'}
      - {name: is_marked, description: 'Whether anything is borrowed, adjusted, added or left unused.'}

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
      One row for each launch.
    config: {meta: {grain: [launch_id]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: own_backtests, description: 'Earlier launches whose errors were known.'}
      - {name: times_80, description: 'Expected errors on each side that hold 80 %, given the dataset''s own record.'}
      - {name: times_95, description: 'The same for 95 %.'}

  - name: int_forecast_interval
    description: >-
      One row for each launch and each interval behind it.
    config: {meta: {grain: [launch_id, pair_id]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: years_back, description: 'Years from the end of the interval to the launch.'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: end_date, description: '{{ doc("end_date") }}'}
      - {name: years, description: 'Length of the interval.'}
      - {name: open_age, description: 'Lowest age of the open group that both censuses allow.'}
      - {name: only_sex, description: 'The one sex that the counts have, or both. Null where they have males and females.'}
      - {name: is_launch, description: 'Whether this is the launch''s own interval.'}
      - {name: is_latest, description: 'Whether this is the launch from the last census.'}

  - name: int_forecast_redrawing
    description: >-
      One row for each pair of counts and smallest area that seems to have been redrawn between
      them.
    config: {meta: {grain: [pair_id, area_id]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: within_id, description: 'The area within which the people balance.'}
      - {name: earlier, description: 'Its people at the first count.'}
      - {name: later, description: 'Its people at the second.'}

  - name: int_forecast_period
    description: >-
      One row for each row of exceptional_periods and each interval that it falls in.
    config: {meta: {grain: [pair_id, file, sheet_id, source_row]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: reason, description: 'What happened.'}

  - name: int_forecast_mark
    description: >-
      One row for each interval and area whose change is not all carried on.
    config: {meta: {grain: [pair_id, area_no]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: is_redrawn, description: 'Whether it, or a part of it, seems to have been redrawn.'}
      - {name: exceptional_years, description: 'The exceptional years that the user listed for it or an area above it.'}
      - {name: is_break, description: 'Whether none of its change is carried on.'}
      - {name: doubted, description: 'The log growth in the interval that may be a change in coverage.'}

  - name: int_forecast_past
    description: >-
      One row for each launch, interval behind it, area, end of the interval and counted part.
    config: {meta: {grain: [launch_id, pair_id, area_no, source_id, is_start, part_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: source_id, description: 'The area itself, or one that it was made from.'}
      - {name: is_start, description: 'Whether the count is the earlier one.'}
      - {name: part_no, description: 'The counted area, by its number.'}
      - {name: weight, description: 'The share of its people that is added, or taken off.'}

  - name: int_backtest_target
    description: >-
      One row for each earlier launch, later count and area that is scored.
    config: {meta: {grain: [launch_id, census_date, area_no]}}
    columns:
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: years_ahead, description: 'Years from the launch to the count.'}
      - {name: open_age, description: 'Lowest age of the open group that both censuses allow.'}
      - {name: is_one_sex, description: 'Whether either lacks a sex, so that the sexes are added.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
