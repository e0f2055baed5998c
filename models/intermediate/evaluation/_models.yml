models:
  - name: int_age_accuracy
    description: >-
      One row for each area, census, residence and sex. The age ratio and sex ratio scores of the
      UN's accuracy index, on five-year groups under 75.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_ratio_score, description: 'Mean distance from 100 of each five-year group under 75 over the mean of its neighbours, in per cent.'}
      - {name: sex_ratio_score, description: 'Mean change in males per 100 females from one five-year group under 75 to the next.'}

  - name: int_age_heaping
    description: >-
      One row for each area, census, residence and sex. Whipple's and Myers' indices of the
      preference for last digits in single ages.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: whipple, description: 'Whipple''s index for ages 23-62: 100 is no heaping, 500 is every age on 0 or 5.'}
      - {name: myers_last_age, description: 'Oldest age in Myers'' index.'}
      - {name: myers, description: 'Myers'' blended index: 0 is no preference for any last digit, 90 is all ages on one.'}

  - name: int_age_profile
    description: >-
      One row for each area, census, residence, sex and age group. People by age for every area,
      residence and sex and for their totals, with the ages up to which single years and five-year
      groups run.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: single_below, description: 'The age below which the counts are in single years.'}
      - {name: myers_below, description: 'The age below which Myers'' index is blended.'}
      - {name: five_year_below, description: 'The age below which the counts can be put in five-year groups.'}

  - name: int_rate_doubt
    description: >-
      One row for each rate of the input that failed a check which is not waived.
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
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}

  - name: int_area_lender
    description: >-
      One row for each area and each area whose rates it may use: itself, the one it was carved
      from, those above it and, for a root, its only child.
    config: {meta: {grain: [dataset, area_id, lender_id, distance]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: lender_id, description: 'The area whose rates may be used.'}
      - {name: distance, description: 'Order of preference; 0 is the area itself.'}
      - {name: stands_in_for, description: 'Which of another area''s rates are credited to an outside source: life_tables, fertility or both.'}

  - name: int_pair_area
    description: >-
      One row for each area comparable between two censuses, each of those censuses, and each area
      whose counts go into it there. This is where the first census is put on the boundaries of the
      second.
    config: {meta: {grain: [pair_id, area_id, census_date, part_id]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: is_start, description: 'Whether this is the first census of the pair.'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: weight, description: 'Factor with which the part''s counts are added; negative takes them out.'}
      - {name: boundary_adjustment, description: '{{ doc("boundary_adjustment") }}'}

  - name: int_age_measure
    description: >-
      One row for each area, census and measure of its ages.
    config: {meta: {grain: [dataset, area_id, census_date, measure]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: measure, description: '{{ doc("measure__diagnosis") }}'}
      - {name: value, description: 'The measure, in its own unit: see the manual''s page on evaluation.'}
      - {name: excess, description: '{{ doc("excess") }}'}
      - {name: is_real, description: 'Whether real swings or migrant workers explain it.'}
      - {name: found, description: 'People counted.'}
      - {name: expected, description: 'People that they are set beside.'}
      - {name: age, description: 'The age that the measure is about.'}

  - name: int_cohort_change
    description: >-
      One row for each pair of censuses, area, sex and five-year cohort, as counted at both.
    config: {meta: {grain: [pair_id, area_id, sex, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: 'First year of the cohort''s ages at the first census.'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: earlier, description: 'People at the first census.'}
      - {name: later, description: 'People at the second census.'}
      - {name: survival_ratio, description: 'Share of the cohort that the prior life table leaves.'}
      - {name: evidence, description: 'That of int_prior_life_table.'}

  - name: int_cohort_measure
    description: >-
      One row for each area, census and measure that needs rates or another census.
    config: {meta: {grain: [dataset, area_id, census_date, measure]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: measure, description: '{{ doc("measure__diagnosis") }}'}
      - {name: evidence, description: 'That of int_missed_children or int_prior_life_table.'}
      - {name: other_date, description: 'Date of the census that it is set beside.'}
      - {name: found, description: 'People counted.'}
      - {name: expected, description: 'People that they are set beside.'}
      - {name: growth, description: 'Its cohort at the next census, over this count.'}
      - {name: value, description: 'The measure, in its own unit: see the manual''s page on evaluation.'}
      - {name: excess, description: '{{ doc("excess") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age, description: 'The age that the measure is about.'}

  - name: int_diagnosis
    description: >-
      One row for each area, census and measure, with its verdict.
    config: {meta: {grain: [dataset, area_id, census_date, measure]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: measure, description: '{{ doc("measure__diagnosis") }}'}
      - {name: value, description: 'The measure, in its own unit: see the manual''s page on evaluation.'}
      - {name: excess, description: '{{ doc("excess") }}'}
      - {name: is_real, description: 'Whether real swings or migrant workers explain it.'}
      - {name: found, description: 'People counted.'}
      - {name: expected, description: 'People that they are set beside.'}
      - {name: age, description: 'The age that the measure is about.'}
      - {name: evidence, description: 'That of int_missed_children or int_prior_life_table.'}
      - {name: other_date, description: 'Date of the census that it is set beside.'}
      - {name: growth, description: 'Its cohort at the next census, over this count.'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: test, description: '{{ doc("test") }}'}
      - {name: is_part, description: '{{ doc("is_part") }}'}
      - {name: verdict, description: '{{ doc("verdict") }}'}
      - {name: severity, description: 'The excess over the limit for poor. Sort by it to find the worst.'}

  - name: int_evaluated_census
    description: >-
      One row for each area and census on a calendar, with what its evaluation needs to know.
    config: {meta: {grain: [dataset, area_id, census_date]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: calendar_id, description: '{{ doc("calendar_id") }}'}
      - {name: country_id, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: has_sexes, description: 'Whether the counts have males and females.'}
      - {name: single_below, description: 'The age up to which single years run.'}
      - {name: open_age, description: 'The age up to which five-year groups run.'}
      - {name: to_everyone, description: 'The factor that spreads people of unstated age.'}
      - {name: has_fine_ages, description: 'Whether five-year or single ages run from 0 to at least 50.'}
      - {name: has_workers, description: 'Whether it has so many men of 25-49 that they must be migrants.'}
      - {name: is_part, description: '{{ doc("is_part") }}'}
      - {name: judge_id, description: 'The area whose diagnosis decides its corrections.'}

  - name: int_evaluated_count
    description: >-
      One row for each area, census, sex and five-year age group that can be evaluated.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: bump, description: 'How far the group stands out from those beside it, in logs.'}

  - name: int_missed_children
    description: >-
      One row for each area, census, sex and group of children whose count can be tested.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: counted, description: 'People as enumerated.'}
      - {name: other_date, description: 'Date of the census that it is set beside.'}
      - {name: growth, description: 'Its cohort at the next census, over this count.'}
      - {name: by_rates, description: 'Children that rates lead to, over those counted.'}
      - {name: by_next_census, description: 'Children that the next census leads to, over those counted.'}
      - {name: factor, description: 'Estimated over counted children.'}
      - {name: evidence, description: 'For children: rates, next_census, rates_and_next_census or census_before.'}

  - name: int_prior_fertility
    description: >-
      One row for each area, census, time before it and mothers' age: fertility from outside the
      census.
    config: {meta: {grain: [dataset, area_id, census_date, years_back, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: years_back, description: '{{ doc("years_back") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}

  - name: int_prior_life_table
    description: >-
      One row for each judge, census, time before it and sex: the survival that the census is tested
      against.
    config: {meta: {grain: [dataset, area_id, census_date, years_back, sex]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: years_back, description: '{{ doc("years_back") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: evidence, description: 'table, stated, reference, events, or none for the longest life known.'}
      - {name: tx, description: 'Years that a birth lives above ages 0, 5, 10 and so on.'}
      - {name: infant_years, description: 'Years that a birth lives under age 1.'}
      - {name: longest_tx, description: 'tx of the longest life known.'}

  - name: int_smoothed_age
    description: >-
      One row for each sex and age group of each judge whose ages are smoothed.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: counted, description: 'People as enumerated.'}
      - {name: factor, description: 'Smoothed over counted people.'}
      - {name: is_rough, description: 'Whether its five-year groups are smoothed.'}

  - name: int_under_ten
    description: >-
      One row for each area, census, sex and group of children: how many its women should have had
      alive.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from, age_to]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: has_sex_ratio, description: 'Whether the dataset gives the sex ratio at birth.'}
      - {name: boys_per_girl, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: children, description: 'Children expected at the census.'}

  - name: int_overstated_age
    description: >-
      One row for each row of int_smoothed_age, with the factor that also takes back overstated old
      ages.
    config: {meta: {grain: [dataset, area_id, census_date, sex, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: counted, description: 'People as enumerated.'}
      - {name: factor, description: 'Smoothed over counted people.'}
