models:
  - name: int_area_ancestor
    description: >-
      One row for each area and each area it lies in, itself included.
    config: {meta: {grain: [dataset, area_id, ancestor_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: ancestor_id, description: 'The area itself or one it lies in.'}
      - {name: distance, description: 'Steps from the area; 0 is itself.'}

  - name: int_area_gap
    description: >-
      One row for each area, table and date that lacks a series which was left out.
    config: {meta: {grain: [dataset, area_id, input_table, census_date, last_year]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}

  - name: int_area_part
    description: >-
      One row for each area whose counts are a sum, and each area added into it.
    config: {meta: {grain: [dataset, area_id, census_date, part_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: lacks_areas, description: '{{ doc("lacks_areas") }}'}

  - name: int_assumption
    description: >-
      One row for each dataset, scenario and row of assumptions that bears on it.
    config: {meta: {grain: [path_id, year, years_from_base]}}
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: parameter, description: '{{ doc("parameter") }}'}
      - {name: value, description: 'The parameter''s value.'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: year, description: '{{ doc("year") }}'}
      - {name: years_from_base, description: '{{ doc("years_from_base") }}'}
      - {name: is_shipped, description: 'Whether the row comes with Censal.'}
      - {name: depth, description: '1 for the scenario''s own rows, 2 for those of the one it is based on, and so on.'}
      - {name: combines, description: '{{ doc("combines") }}'}
      - {name: only_under, description: '{{ doc("only_under") }}'}
      - {name: only_for, description: '{{ doc("only_for") }}'}
      - {name: acts_on, description: '{{ doc("acts_on") }}'}
      - {name: path_id, description: 'Number of one assumption of one scenario, over all its years.'}

  - name: int_census
    description: >-
      One row for each area and census: its total, and which splits it has.
    config: {meta: {grain: [dataset, area_id, census_date]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_sexes, description: 'Whether the counts have males and females.'}
      - {name: is_unsplit_by_sex, description: '{{ doc("is_unsplit_by_sex") }}'}
      - {name: has_residence, description: 'Whether the counts are split into rural and urban.'}
      - {name: has_all_ages, description: '{{ doc("has_all_ages") }}'}
      - {name: widest_group_years, description: 'Width of the widest age group under 50.'}
      - {name: open_age, description: 'First age of the open group.'}
      - {name: is_sum_of_areas, description: '{{ doc("is_sum_of_areas") }}'}
      - {name: usually_blocked, description: 'The ages at which most of the country''s people are not cut into groups, as bits.'}
      - {name: has_coarse_ages, description: '{{ doc("has_coarse_ages") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_census_cell
    description: >-
      One row for each disjoint cell of an area's own counts. Of the tables and splits given for a
      census, the most detailed whole one is kept; the rest are its stated totals.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_census_pair
    description: >-
      One row for each pair of dates that are compared, for growth or for cohorts.
    config: {meta: {grain: [dataset, calendar_id, start_date, end_date]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: end_date, description: '{{ doc("end_date") }}'}
      - {name: is_successive, description: 'Whether no date that is as detailed lies between the two.'}
      - {name: has_cohorts, description: 'Whether cohorts are followed over this pair.'}
      - {name: is_for_forecast, description: 'Whether a forecast from the later date looks back to the earlier.'}
      - {name: interval_years, description: '{{ doc("interval_years") }}'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_all_ages, description: '{{ doc("has_all_ages") }}'}
      - {name: is_unsplit_by_sex, description: '{{ doc("is_unsplit_by_sex") }}'}
      - {name: age_step_years, description: 'Width of the age groups that both censuses allow: 1, 5 or 10.'}
      - {name: cohort_years, description: '{{ doc("cohort_years") }}'}
      - {name: shift_years, description: '{{ doc("shift_years") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_census_rate
    description: >-
      Rough fertility, and mortality of the old, from the censuses alone. One row for each area,
      residence, sex, event and period.
    config: {meta: {grain: [dataset, area_id, event, residence, sex, start_year]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: start_year, description: 'Start of the time that the rate is of, as a decimal year.'}
      - {name: end_year, description: 'End of that time.'}
      - {name: events, description: 'The children, or the deaths, that the rate rests on.'}
      - {name: rate, description: 'The TFR, or the yearly death rate from age 60.'}

  - name: int_check_query
    description: >-
      One row for each rule, with its SQL, and one each for the steps before and after them.
    config: {meta: {grain: [name]}}
    columns:
      - {name: name, description: 'The rule, or before or after.'}
      - {name: query, description: 'Its SQL.'}

  - name: int_checks_passed
    description: >-
      One row, if no check found an error. Every other mart depends on it, so an error stops them
      all.
    columns:
      - {name: has_passed, description: 'Always true: the model fails otherwise.'}

  - name: int_combined_count
    description: >-
      One row for each area, census, residence, sex and finest age group, where several tables have
      ages.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: is_derived, description: '{{ doc("is_derived") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}

  - name: int_count_revised
    description: >-
      The cells of each area of a table that repeats a cell or has age groups that
      overlap.
    config: {meta: {grain: [dataset, source_table, area_id, census_date, residence, sex, education, age_kind, age_from, age_to]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: copies, description: 'How many times the files give the cell.'}
      - {name: is_derived, description: '{{ doc("is_derived") }}'}

  - name: int_doubt_area
    description: >-
      One row for each rate of the input that lies far from those of the areas beside it, or of its
      parts.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, is_from_events]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_from_events, description: '{{ doc("is_from_events") }}'}
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: ratio, description: 'The events over those that were expected. Under 1 they are too few.'}

  - name: int_doubt_level
    description: >-
      One row for each rate of the input that is impossible, is implausible, or does not fit the
      censuses.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, is_from_events]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_from_events, description: '{{ doc("is_from_events") }}'}
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: crude_rate, description: 'Events for each year lived.'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: ratio, description: 'The events over those that were expected. Under 1 they are too few.'}
      - {name: is_beyond_chance, description: '{{ doc("is_beyond_chance") }}'}

  - name: int_doubt_total
    description: >-
      One row for each series of events that is not the sum of those of its parts.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: of_parts, description: 'The events of its parts together.'}
      - {name: ratio, description: 'The events of the parts over its own.'}

  - name: int_doubt_year
    description: >-
      One row for each rate of the input that lies far from those of its other years.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, is_from_events]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_from_events, description: '{{ doc("is_from_events") }}'}
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: expected, description: '{{ doc("expected") }}'}
      - {name: ratio, description: 'The events over those that were expected. Under 1 they are too few.'}
      - {name: is_beyond_chance, description: '{{ doc("is_beyond_chance") }}'}

  - name: int_event
    description: >-
      One row for each event, area, period, residence, sex and age group.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, age_from, age_to]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: male_events, description: 'The events of males.'}
      - {name: female_events, description: 'The events of females.'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_event_border
    description: >-
      Which border the events of a redrawn area are on. One row for each event, area, period and
      pair of censuses.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, pair_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: on_later_border, description: 'Share of the period for which the events are on the later border. Null if that is not known.'}

  - name: int_event_cell
    description: >-
      One row for each cell of the births and deaths tables, with their totals.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_sexes, description: 'Whether the counts have males and females.'}
      - {name: has_residence, description: 'Whether the counts are split into rural and urban.'}
      - {name: is_chosen, description: 'Whether it is of the finest split that holds all the area''s events.'}

  - name: int_event_census
    description: >-
      One row for each event, area and period, and each count that its people are taken from.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, census_date, part_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: weight, description: 'The count''s weight in the people at the middle of the period.'}

  - name: int_event_part
    description: >-
      One row for each area and residence whose events may be added up for another, in each period.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, part_id, part_residence]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: part_residence, description: 'The residence of the part.'}
      - {name: share_of_people, description: 'Share of the area''s people that the parts hold. Null for its own events.'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: is_whole, description: 'Whether the parts hold all its people.'}
      - {name: has_ages, description: 'Whether all the parts give ages.'}
      - {name: has_sexes, description: 'Whether all the parts give the sexes.'}

  - name: int_event_rate
    description: >-
      One row for each series of events and age group: its events beside the years lived by the
      counted people.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex, age_from]}}
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: people_sex, description: 'The sex of the people whose years lived these are.'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_exposure, description: 'Whether the dataset gives the years lived.'}
      - {name: blocked, description: 'The ages of an abridged table at which its groups are not cut, as bits.'}
      - {name: has_usual_ages, description: '{{ doc("has_usual_ages") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}

  - name: int_event_series
    description: >-
      One row for each run of births or deaths by age: whether it can give rates, and their TFR or
      life expectancy on the counted people.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex]}}
    columns:
      - {name: series_id, description: '{{ doc("series_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: event, description: '{{ doc("event") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: is_sum, description: '{{ doc("is_sum") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: fault, description: 'Why it gives no rates: parts_missing, one_sex, all_nil, missing_ages, no_ages, no_people, wide_ages, few_women or ages_without_women. Null if it does.'}
      - {name: is_incomplete, description: 'Whether some of its events are missing.'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: years_lived, description: 'Years lived by those who could have had the events.'}
      - {name: expected_events, description: 'Its events at the pooled rates of the dataset.'}
      - {name: missing_events, description: 'About how many events the missing rows would have.'}
      - {name: missing_ages, description: 'The age groups with no events, where many are to be expected.'}
      - {name: has_usual_ages, description: '{{ doc("has_usual_ages") }}'}
      - {name: has_wide_ages, description: '{{ doc("has_wide_ages") }}'}
      - {name: is_small, description: 'Whether it has too few years lived for a life table of its own.'}
      - {name: lacks_rates, description: 'Whether some ages have no people, or the open group too few deaths.'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: old_age_rate, description: 'Yearly death rate from age 60.'}
      - {name: life_expectancy, description: '{{ doc("life_expectancy") }}'}
      - {name: infant_q, description: 'Probability of dying by age 1.'}
      - {name: open_age, description: 'First age of the open group.'}
      - {name: open_life_expectancy, description: 'Life expectancy in the open group.'}

  - name: int_given_level
    description: >-
      One row for each TFR and life expectancy that the input gives as a rate.
    config: {meta: {grain: [dataset, area_id, event, first_year, last_year, residence, sex]}}
    columns:
      - {name: event, description: '{{ doc("event") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: is_credited, description: 'Whether the life table names its publisher.'}
      - {name: events, description: 'About how many events an area of its size has in the period.'}
      - {name: has_hole, description: 'Whether its rate at one age is under a quarter of those on either side.'}

  - name: int_life_table_given
    description: >-
      One row for each age group of each life table supplied, completed from whichever of nLx, lx,
      nqx and nmx it has, on a radix of 1. Table 0 is the built-in standard.
    config: {meta: {grain: [life_table_id, age_from]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: method, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, description: '{{ doc("lender_id") }}'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: given_column, description: 'The column from which the table was completed.'}
      - {name: closed_by, description: 'Where the open group''s person-years come from: given, life expectancy, extrapolated, or too few deaths (extrapolated from younger ages or the standard).'}
      - {name: old_age_level, description: 'The death rate at age 0 on the line along which those of old age rise.'}
      - {name: old_age_slope, description: 'The var old_age_mortality_slope, for the model that extends the table.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: lx, description: '{{ doc("lx") }}'}
      - {name: tx, description: '{{ doc("tx") }}'}

  - name: int_life_table_interval
    description: >-
      One row for each age interval of each supplied life table and of the built-in standard, on a
      radix of 1.
    config: {meta: {grain: [life_table_id, age_from]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: sheet, description: '{{ doc("sheet") }}'}
      - {name: source_row, description: '{{ doc("source_row") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: nlx, description: 'Given person-years, of one birth.'}
      - {name: lx, description: 'Given survivors, of one birth.'}
      - {name: nqx, description: '{{ doc("nqx") }}'}
      - {name: nmx, description: '{{ doc("nmx") }}'}
      - {name: nax, description: 'Years lived in the interval by those who die in it.'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: width, description: 'Years in the interval; null for the open group.'}
      - {name: has_nlx, description: 'Whether the table gives nLx at every age.'}
      - {name: survival_column, description: 'The column that survivors are worked out from.'}
      - {name: radix, description: 'Births that the table starts from.'}

  - name: int_life_table_survival
    description: >-
      One row for each age interval of each supplied life table: its survivors and deaths.
    config: {meta: {grain: [life_table_id, age_from]}}
    columns:
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: alive, description: 'Survivors to the start of the interval, of one birth.'}
      - {name: dying, description: 'Probability of dying in the interval.'}
      - {name: years_if_dying, description: 'Years lived in the interval by those who die in it.'}
      - {name: rate, description: 'Death rate in the interval, as given or approximated.'}

  - name: int_pair_change
    description: >-
      One row for each pair of censuses, former area and successor, with the people that passed
      between them.
    config: {meta: {grain: [pair_id, area_id, former_area_id]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: former_area_id, description: 'The area before the change.'}
      - {name: share, description: 'Share of the former area''s people that the area took.'}
      - {name: adjustment, description: 'Where the share is from: given shares, share of region or estimated shares.'}
      - {name: change_date, description: 'The date of the change, if it is given.'}
      - {name: former_remains, description: 'Whether the second census still counts the former area.'}
      - {name: is_new, description: 'Whether the first census did not count the area.'}
      - {name: share_of_area, description: 'Share of the area''s people that it got from the former area.'}

  - name: int_population
    description: >-
      One row for each disjoint cell of every area, in the finest ages there are. A sum of areas
      keeps only the splits that all its parts have.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: is_sum_of_areas, description: '{{ doc("is_sum_of_areas") }}'}

  - name: int_population_split
    description: >-
      The people of areas with coarser ages than the rest, in the age groups of the rest.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: is_split, description: '{{ doc("is_split") }}'}

  - name: int_projection_date
    description: >-
      One row for each dataset that has a census to project from.
    config: {meta: {grain: [dataset, calendar_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: base_date, description: '{{ doc("base_date") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_scenario
    description: >-
      One row for each dataset and each scenario that it could run.
    config: {meta: {grain: [dataset, scenario]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: description, description: '{{ doc("description") }}'}
      - {name: horizon, description: 'Its own horizon, else that of the nearest scenario under it.'}
      - {name: requires, description: 'A parameter without which it is not run.'}
      - {name: is_listed, description: 'Whether the dataset''s scenarios table names it.'}
      - {name: scenarios, description: 'The scenario and those it builds on, nearest first.'}
      - {name: is_circular, description: 'Whether it is based on itself, by any route.'}

  - name: int_table_count
    description: >-
      One row for each table, area, census, residence, sex and age group, over all levels of
      education.
    config: {meta: {grain: [dataset, source_table, area_id, census_date, residence, sex, age_kind, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_calendar
    description: >-
      One row for each area: whose census dates it goes by.
    config: {meta: {grain: [dataset, area_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: is_over_calendars, description: 'Whether the area holds countries with calendars of their own.'}
