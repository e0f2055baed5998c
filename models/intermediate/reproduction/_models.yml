models:
  - name: int_fertility
    description: >-
      One row for each estimate of an area's fertility in a period, by any method, with the schedule
      that gives it its ages.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, education, method]}}
    columns:
      - {name: fertility_id, description: '{{ doc("fertility_id") }}'}
      - {name: schedule_id, description: '{{ doc("schedule_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: method, description: '{{ doc("method__fertility") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: is_adjusted, description: '{{ doc("is_adjusted") }}'}
      - {name: births_per_year, description: '{{ doc("births_per_year") }}'}
      - {name: has_own_ages, description: 'Whether the age pattern is the estimate''s own.'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: children, description: '{{ doc("children") }}'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: is_spare, description: 'Whether ages 0-4 serve in its place.'}
      - {name: male_birth_rate_per_1000, description: '{{ doc("male_birth_rate_per_1000") }}'}
      - {name: female_birth_rate_per_1000, description: '{{ doc("female_birth_rate_per_1000") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: evidence, description: '{{ doc("evidence") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: is_from_births, description: 'Whether it is from births and women.'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: pattern_lender_id, description: '{{ doc("pattern_lender_id") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: tfr_of_children, description: 'For an estimate from parities, the TFR that the children of the same censuses give.'}

  - name: int_fertility_given
    description: >-
      One row for each supplied schedule of fertility and five-year age of mothers.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, education, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}

  - name: int_fertility_pattern
    description: >-
      One row for each schedule that may lend its age pattern to a TFR.
    config: {meta: {grain: [schedule_id]}}
    columns:
      - {name: schedule_id, description: '{{ doc("schedule_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: method, description: 'An age_pattern method of the seed estimate_methods.'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}

  - name: int_fertility_pooled
    description: >-
      One row for each area and period with no TFR of its own whose parts, or rural and urban
      people, have one: their mean, weighted by women aged 15-49.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}

  - name: int_fertility_schedule
    description: >-
      One row for each five-year age of each schedule of fertility by age: supplied, estimated from
      parities, or the SRS pattern that stands behind every root area.
    config: {meta: {grain: [schedule_id, age_from]}}
    columns:
      - {name: schedule_id, description: '{{ doc("schedule_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: method, description: '{{ doc("method__fertility") }}'}
      - {name: parity_increment, description: '{{ doc("parity_increment") }}'}
      - {name: is_adjusted, description: '{{ doc("is_adjusted") }}'}
      - {name: women, description: '{{ doc("women") }}'}
      - {name: share_of_tfr, description: '{{ doc("share_of_tfr") }}'}
      - {name: is_spare, description: 'Whether the estimate is only shown, since another serves in its place.'}

  - name: int_fertility_supplied
    description: >-
      One row for each fertility rate or TFR that a dataset gives, or that its births give.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, education, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: credit, description: 'Who published the figure.'}
      - {name: is_from_births, description: 'Whether the rate is from births and women.'}
      - {name: doubt, description: '{{ doc("doubt") }}'}
      - {name: is_short, description: '{{ doc("is_short") }}'}

  - name: int_growth_rate
    description: >-
      One row for each area, census and residence: its yearly growth since the census before.
      Failing that it is the whole area's, then its parent's, then its own up to the next census.
    config: {meta: {grain: [dataset, area_id, census_date, residence]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: growth_rate, description: 'Exponential growth per person per year.'}
      - {name: growth_lender_id, description: '{{ doc("growth_lender_id") }}'}
      - {name: is_of_whole_area, description: 'Whether rural and urban together stand in for one of them.'}
      - {name: is_after, description: 'Whether the growth is that after the census.'}

  - name: int_net_maternity
    description: >-
      One row for each period and age of mother: the daughters that a newborn girl will bear at that
      age, by the life table and by the variable-r method. Their sums are NRR and NRR*.
    config: {meta: {grain: [period_id, age_from]}}
    columns:
      - {name: period_id, description: '{{ doc("period_id") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: net_maternity, description: 'Daughters that a newborn girl will bear at this age, allowing for deaths.'}
      - {name: net_maternity_star, description: 'Daughters that a newborn girl will bear at this age, allowing for deaths and migration.'}

  - name: int_pair_women
    description: >-
      One row for each pair of whole censuses, area, residence and five-year age under 55: its women
      at each, on the boundaries of the second. Where a census has no sexes, both stand in for
      women.
    config: {meta: {grain: [pair_id, area_id, residence, age_from]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: start_women, description: '{{ doc("start_women") }}'}
      - {name: end_women, description: '{{ doc("end_women") }}'}

  - name: int_parity
    description: >-
      One row for each area, residence, five-year age of women and two censuses of parities five or
      ten years apart: mean children ever born at each, on the boundaries of the second.
    config: {meta: {grain: [dataset, area_id, residence, start_date, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: start_date, description: '{{ doc("start_date") }}'}
      - {name: end_date, description: '{{ doc("end_date") }}'}
      - {name: cohort_years, description: '{{ doc("cohort_years") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: start_women, description: '{{ doc("start_women") }}'}
      - {name: start_parity, description: 'Mean children ever born at the first census.'}
      - {name: end_women, description: '{{ doc("end_women") }}'}
      - {name: end_parity, description: 'Mean children ever born at the second census.'}

  - name: int_parity_count
    description: >-
      One row for each area, census, residence and age. Women and their children ever born, by five-
      year age, summed up to every area that they cover.
    config: {meta: {grain: [dataset, part_id, census_date, residence, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: women, description: '{{ doc("women") }}'}
      - {name: children, description: '{{ doc("children") }}'}
      - {name: surviving, description: 'Children ever born who are still alive.'}
      - {name: is_ever_married, description: 'Whether the women seem to be only the ever married.'}

  - name: int_parity_fertility
    description: >-
      One row for each area, residence, period and age of mother: fertility from the increments of
      cohort parities (UN Manual X).
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: parity_increment, description: '{{ doc("parity_increment") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: is_adjusted, description: '{{ doc("is_adjusted") }}'}
      - {name: women, description: '{{ doc("women") }}'}

  - name: int_reproduction_fertility
    description: >-
      One row for each period and age of mother, from the best source that overlaps the period: the
      area's own before its parent's, then observed, parity increments, the SRS and reverse
      survival. With no level at all, there is still an age pattern for NRR*.
    config: {meta: {grain: [period_id, age_from]}}
    columns:
      - {name: period_id, description: '{{ doc("period_id") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: relative_fertility, description: 'Fertility at this age, up to a constant.'}
      - {name: fertility_method, description: '{{ doc("fertility_method") }}'}
      - {name: is_from_children, description: '{{ doc("is_from_children") }}'}
      - {name: fertility_lender_id, description: '{{ doc("fertility_lender_id") }}'}
      - {name: fertility_ids, description: 'The estimates that serve the period.'}
      - {name: fertility_doubt, description: '{{ doc("fertility_doubt") }}'}
      - {name: pattern_id, description: 'Where there is no level of fertility, the schedule whose ages serve.'}

  - name: int_reproduction_life_table
    description: >-
      One row for each period and each half of it that has a life table for women, with the period's
      sex ratio at birth.
    config: {meta: {grain: [period_id]}}
    columns:
      - {name: period_id, description: '{{ doc("period_id") }}'}
      - {name: life_table_ids, description: '{{ doc("life_table_ids") }}'}
      - {name: life_table_method, description: '{{ doc("life_table_method") }}'}
      - {name: life_table_lender_id, description: '{{ doc("life_table_lender_id") }}'}
      - {name: is_life_table_borrowed, description: '{{ doc("is_life_table_borrowed") }}'}
      - {name: life_table_doubt, description: '{{ doc("life_table_doubt") }}'}
      - {name: female_life_expectancy, description: '{{ doc("female_life_expectancy") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: sex_ratio_id, description: '{{ doc("sex_ratio_id") }}'}

  - name: int_reproduction_period
    description: >-
      One row for each area, residence and period to report: each intercensal period; failing that,
      the years before the last census; and any other period for which fertility was supplied or
      comes from parities.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, is_yardstick_of_children]}}
    columns:
      - {name: period_id, description: '{{ doc("period_id") }}'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: is_yardstick_of_children, description: 'Null, but for a country''s row that its areas are only compared with: then whether its fertility is from children.'}

  - name: int_reverse_birth
    description: >-
      One row for each area, census, residence and group of children: the yearly births of each sex
      that left those children alive.
    config: {meta: {grain: [dataset, area_id, census_date, residence, method]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: method, description: '{{ doc("method__fertility") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: years_before_census, description: 'Years from the middle of the period to the census.'}
      - {name: children, description: '{{ doc("children") }}'}
      - {name: male_births, description: 'Yearly births of boys.'}
      - {name: female_births, description: 'Yearly births of girls.'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: is_spare, description: 'Whether ages 0-4 serve in its place.'}

  - name: int_reverse_fertility
    description: >-
      One row for each area, census, residence and group of children: birth rates, and the TFR that
      gives those births to the women of the time under a known age pattern.
    config: {meta: {grain: [dataset, area_id, census_date, residence, method]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: method, description: '{{ doc("method__fertility") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: children, description: '{{ doc("children") }}'}
      - {name: life_table_id, description: '{{ doc("life_table_id") }}'}
      - {name: is_spare, description: 'Whether ages 0-4 serve in its place.'}
      - {name: schedule_id, description: '{{ doc("schedule_id") }}'}
      - {name: births_per_year, description: '{{ doc("births_per_year") }}'}
      - {name: male_birth_rate_per_1000, description: '{{ doc("male_birth_rate_per_1000") }}'}
      - {name: female_birth_rate_per_1000, description: '{{ doc("female_birth_rate_per_1000") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: tfr, description: '{{ doc("tfr") }}'}

  - name: int_sex_ratio_at_birth
    description: >-
      One row for each sex ratio at birth that may be used: supplied, by reverse survival of at
      least 1,000 children, or from the SRS.
    config: {meta: {grain: [sex_ratio_id]}}
    columns:
      - {name: sex_ratio_id, description: 'Key of a row of int_sex_ratio_at_birth.'}
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: sex_ratio_at_birth, description: '{{ doc("sex_ratio_at_birth") }}'}
      - {name: method, description: 'A sex_ratio_at_birth method of the seed estimate_methods.'}
      - {name: credit, description: '{{ doc("credit") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: preference, description: '{{ doc("preference") }}'}
      - {name: is_reference, description: '{{ doc("is_reference") }}'}

  - name: int_women_growth
    description: >-
      One row for each pair of censuses, area and residence. The yearly growth rate of each area's
      women between two censuses.
    config: {meta: {grain: [pair_id, area_id, residence]}}
    columns:
      - {name: pair_id, description: '{{ doc("pair_id") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: is_unsplit_by_sex, description: '{{ doc("is_unsplit_by_sex") }}'}
      - {name: observed_growth_rate, description: 'Women''s growth between the censuses, per person per year.'}

  - name: int_pf_fertility
    description: >-
      One row for each schedule of fertility from P/F ratios, and mothers' age.
    config: {meta: {grain: [dataset, area_id, residence, first_year, last_year, method, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: method, description: 'pf_ratio or pf_ratio_20_24.'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: births_per_woman, description: '{{ doc("births_per_woman") }}'}
      - {name: women, description: '{{ doc("women") }}'}
      - {name: is_spare, description: 'Whether the estimate is only shown, since another serves in its place.'}

  - name: int_pf_ratio
    description: >-
      One row for each area, census, residence and women's age that has both parities and births.
    config: {meta: {grain: [dataset, area_id, census_date, residence, age_from]}}
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: first_year, description: '{{ doc("first_year") }}'}
      - {name: last_year, description: '{{ doc("last_year") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: women, description: '{{ doc("women") }}'}
      - {name: births, description: 'Births a year.'}
      - {name: parity, description: '{{ doc("parity") }}'}
      - {name: rate, description: 'Reported births per woman.'}
      - {name: cumulated_fertility, description: 'F, the parity that the reported rates would give.'}
      - {name: pf_ratio, description: 'parity over cumulated_fertility.'}
      - {name: factor, description: 'K, the mean P/F ratio at 20-34.'}
      - {name: factor_20_24, description: 'The P/F ratio at 20-24.'}
      - {name: rise, description: 'The ratio at 30-34 less that at 20-24.'}
      - {name: reported_tfr, description: 'The TFR of the births as reported.'}
      - {name: rate_at_birth, description: 'The reported rate, by the mothers'' age at the birth.'}
