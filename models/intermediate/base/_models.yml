models:
  - name: int_age_smoothing
    description: >-
      One row for each five-year group that Arriaga's smoothing changes, with the factor it applies.
      Empty unless the age_smoothing var is arriaga.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: factor, description: 'Smoothed over enumerated population.'}

  - name: int_area
    description: >-
      One row for each area, once the checks have passed.
    config: {meta: {grain: [dataset, area_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: parent_id, description: '{{ doc("parent_id") }}'}
      - {name: level_name, description: '{{ doc("level_name") }}'}
      - {name: reference_country, description: '{{ doc("reference_country") }}'}
      - {name: reference_name, description: '{{ doc("reference_name") }}'}
      - {name: country_id, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: is_country, description: 'Whether it is a country, by its name or its level.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: has_countries, description: 'Whether the dataset has several countries.'}
      - {name: patterns, description: '{{ doc("patterns") }}'}
      - {name: count_basis, description: '{{ doc("count_basis") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: country_no, description: 'The area_no of country_id.'}

  - name: int_base_by_age
    description: >-
      One row for each area, whole census, residence (the total included), sex and five-year age
      group, with unstated ages spread. A wider closed group is split evenly.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_base_count
    description: >-
      One row for each area, census, residence, sex and age group of the source: the counts that
      every method uses.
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
      - {name: population_with_unstated, description: 'People, with unstated ages spread pro rata.'}

  - name: int_base_event_rate
    description: >-
      One row for each series of events that can give rates, and age group: its events beside the
      years lived by the base's people.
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
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: events, description: '{{ doc("events") }}'}
      - {name: exposure, description: '{{ doc("exposure") }}'}

  - name: int_base_total
    description: >-
      One row for each area and census: its total on the base, which splits its counts have, and the
      people whom it is known to have left out.
    config: {meta: {grain: [dataset, area_id, census_date]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: open_age, description: 'First age of the open group.'}
      - {name: has_split_ages, description: '{{ doc("has_split_ages") }}'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_sexes, description: 'Whether the counts have males and females.'}
      - {name: is_unsplit_by_sex, description: '{{ doc("is_unsplit_by_sex") }}'}
      - {name: has_residence, description: 'Whether the counts are split into rural and urban.'}
      - {name: has_all_ages, description: '{{ doc("has_all_ages") }}'}
      - {name: widest_group_years, description: 'Width of the widest age group under 50.'}
      - {name: is_sum_of_areas, description: '{{ doc("is_sum_of_areas") }}'}
      - {name: has_coarse_ages, description: '{{ doc("has_coarse_ages") }}'}
      - {name: uncounted, description: 'People left out of the area: as listed for it, else for the areas within it, else its share of a larger area''s.'}
      - {name: to_complete, description: 'The factor that adds the people left out.'}
      - {name: is_listed_short, description: 'Whether uncounted lists the area or one within it. If not, it only has its share of a larger area''s.'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}

  - name: int_education
    description: >-
      One row for each area, census, residence, sex, age group as enumerated and education level.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_kind, age_from, age_to, education]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_adjusted_part
    description: >-
      One row for each area that its parts make up at a census, and each of its smallest parts.
    config: {meta: {grain: [dataset, area_id, census_date, part_id]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: has_ages, description: 'Whether all its parts have ages and sexes.'}

  - name: int_adjustment
    description: >-
      One row for each cell that any step of the adjustment changes.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_key]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_key, description: '{{ doc("age_key") }}'}
      - {name: coverage, description: 'People added by the coverage table.'}
      - {name: uncounted, description: 'People whom the census left out.'}
      - {name: smoothing, description: 'People moved in from other ages.'}
      - {name: children, description: 'Children added.'}

  - name: int_correction
    description: >-
      One row for each cell that the diagnosis corrects, and each step that does.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_key, step]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_key, description: '{{ doc("age_key") }}'}
      - {name: step, description: 'smoothing or children.'}
      - {name: share, description: 'The share by which the cell changes.'}
      - {name: lender_id, description: 'The area whose correction it takes, if not its own.'}
      - {name: evidence, description: 'For children: rates, next_census, rates_and_next_census or census_before.'}

  - name: int_coverage
    description: >-
      One row for each cell of the smallest areas that the coverage table bears on.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_key]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_key, description: '{{ doc("age_key") }}'}
      - {name: tier, description: 'How many areas that are no sums it lies in, itself included.'}
      - {name: places, description: 'The rows of coverage that bear on it.'}
      - {name: is_by_age, description: 'Whether one of them is for some ages only.'}
      - {name: counted, description: 'People as enumerated.'}
      - {name: people, description: 'People added, or if negative taken off.'}

  - name: int_uncounted
    description: >-
      One row for each area and census that is known to have left people out.
    config: {meta: {grain: [dataset, area_id, census_date]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: uncounted, description: 'People whom the census left out.'}
      - {name: to_complete, description: 'The factor that adds them.'}
      - {name: is_listed_short, description: 'Whether uncounted lists the area itself.'}
