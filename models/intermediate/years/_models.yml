models:
  - name: int_year_frame
    description: >-
      One row for each calendar that has yearly figures.
    config: {meta: {grain: [frame_no]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: launch_id, description: 'The launch, by its own interval''s pair_id.'}
      - {name: last_date, description: 'The last count, on whose day every year falls.'}
      - {name: open_age, description: 'Lowest age of the open group that both censuses allow.'}
      - {name: only_sex, description: 'The one sex that the counts have, or both. Null where they have males and females.'}
      - {name: count_dates, description: 'The counts that the years run through.'}
      - {name: count_years, description: 'Those dates in years, such that a whole number is on that day.'}
      - {name: first_year, description: 'The first year with figures.'}
      - {name: last_year, description: 'The last.'}

  - name: int_year_area
    description: >-
      One row for each area of those calendars.
    config: {meta: {grain: [area_no]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_stored, description: 'Whether it gets yearly figures.'}
      - {name: area_limit, description: 'The var max_areas_for_years.'}
      - {name: parent_no, description: 'The nearest area above it that does.'}

  - name: int_year_past
    description: >-
      One row for each count but the last, area and counted part.
    config: {meta: {grain: [start_date, area_no, part_no]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: part_no, description: 'The counted area, by its number.'}
      - {name: weight, description: 'The share of its people that is added, or taken off.'}

  - name: int_year_count
    description: >-
      One row for each area, count, residence, sex and age group.
    config: {meta: {grain: [area_no, census_date, residence, sex, age_from]}}
    columns:
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: to_complete, description: 'The factor that adds the people whom the count is known to leave out.'}

  - name: int_year_control
    description: >-
      One row for each control, and for each cell of a count that serves as one.
    config: {meta: {grain: [dataset, area_id, year, sex, age_from, age_to, file, sheet, source_row]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: year, description: 'Its date in years, such that a whole number is on the day of the last count.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: credit, description: 'Whose figure it is.'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: obstacle, description: 'Why it cannot be used, as a code.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}

  - name: int_year_band
    description: >-
      One row for each calendar, and each range of ages of each band.
    config: {meta: {grain: [frame_no, place]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: band_no, description: 'Its place among the bands. 0 is everyone.'}
      - {name: band, description: '{{ doc("band") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: cuts_open_group, description: 'Whether it begins or ends inside the open age group.'}
      - {name: lacks_sex, description: 'Whether it is of a sex that the counts do not have apart.'}
      - {name: place, description: 'Its row, as a number.'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}

  - name: int_year_group
    description: >-
      One row for each group and area of it.
    config: {meta: {grain: [group_no, area_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: group_no, description: 'A negative number for the group.'}
      - {name: group_name, description: 'Its name.'}
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: share, description: 'The share of the area that it has.'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}

  - name: int_year_redrawn
    description: >-
      One row for each boundary change, and each area or group whose border it moves.
    config: {meta: {grain: [dataset, place_id, year, former_area_id, taker_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: place_id, description: 'The area_id of the area or group in the yearly marts.'}
      - {name: group_name, description: 'The name of the group, if it is one.'}
      - {name: year, description: 'The first year on the new border.'}
      - {name: is_after_counts, description: 'Whether the change is after the last count.'}
      - {name: former_area_id, description: 'The area that gives.'}
      - {name: taker_id, description: 'The area that takes.'}
      - {name: gains, description: 'Whether the area or group gains by it.'}

  - name: int_year_transfer
    description: >-
      One row for each later boundary change that the yearly figures follow.
    config: {meta: {grain: [census_date, former_no, area_no]}}
    columns:
      - {name: frame_no, description: '{{ doc("frame_no") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: year, description: 'The first year that it affects.'}
      - {name: former_no, description: 'The area that gives, by its number.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: share, description: 'The share of its people that it gives.'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: sheet_id, description: '{{ doc("sheet_id") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
