# Each rule is a query, the macro rule__NAME in macros/checks, and an expectation on that query's
# `value` column: it must lie `between` the two bounds (by default, half a person either way).
#
# A rule that `reads` a table is held back while that table has unreadable cells, which would only
# echo through it. Where `waivable` is false, no result could be right with the fault left in.
# A rule with `rounding` allows for rounded counts: see queries/within_rounding.sql.

unreadable_input:
  description: Every cell of a recognised table can be read in one way only.
  severity: error
  waivable: false
  spoils: every result
unknown_area:
  description: Every area named in a table is an area of the dataset.
  severity: error
  waivable: false
  spoils: every result for that area
reading_assumption:
  description: Nothing had to be assumed or left out in reading the files.
  severity: warning
  spoils: results from that file, if the assumption is wrong

series_left_out:
  description: No series was left out for its errors, as `--leave-out-faulty` allows.
  severity: warning
  spoils: every sum that would hold it, which is not made
  waivable: false

no_negative_counts:
  description: No count is below zero.
  between: [0, null]
  severity: error
  waivable: false
  spoils: every result from that table
no_duplicate_cells:
  description: No cell is given twice, unless two census files give it the same count.
  severity: error
  waivable: false
  spoils: every result from that table
ages_add_to_total:
  description: Ages add to All ages, and to any subtotal printed among them.
  rounding: file
  reads: population
  severity: error
  spoils: &counts population, net migration, reproduction, projection
sexes_add_to_persons:
  description: The sexes add to persons.
  rounding: population
  reads: population
  severity: error
  spoils: *counts
residences_add_to_total:
  description: Rural and urban add to the total.
  rounding: population
  reads: population
  severity: error
  spoils: *counts
education_adds_to_total:
  description: Education levels add to the total.
  rounding: population
  reads: population
  severity: error
  spoils: population by education, projection
areas_add_to_parent:
  description: Areas do not exceed their parent, and equal it where they evidently make it up.
  rounding: population
  reads: population
  severity: error
  spoils: *counts
total_is_the_whole:
  description: Rows for the area Total hold about as many people as the other areas.
  reads: population
  severity: error
  waivable: false
  spoils: *counts
parent_is_covered:
  description: A parent's population is all in the children that have counts.
  rounding: population
  reads: population
  between: [-0.5, null]
  severity: warning
  spoils: sums over the children's level
levels_are_even:
  description: Every branch of the areas reaches the deepest level.
  reads: population
  severity: warning
  spoils: sums over the deepest level
total_listed_as_area:
  description: No area is within 0.1 % of the sum of its siblings.
  reads: population
  severity: warning
  spoils: every sum over areas
no_total_among_categories:
  description: No unknown sex or education label stands for a total, or for males or females.
  reads: population
  severity: error
  spoils: *counts
tables_agree:
  description: Tables of the same people (C-13, C-14, C-08, A-2, your own) agree where ages meet.
  rounding: population
  reads: population
  severity: error
  spoils: *counts
no_missing_series:
  description: An area has both sexes wherever the rest of its census has.
  reads: population
  severity: error
  spoils: *counts
printed_totals_add_up:
  description: The subtotals printed in C-08, D-01 and D-02 equal their parts.
  rounding: file
  severity: error
  spoils: every result from that table
flow_subtotals_add_up:
  description: Totals in a flows table equal their parts.
  rounding: file
  reads: flows
  severity: error
  spoils: &flows flows, streams, transition probabilities, migration rates, projection
flow_tables_agree:
  description: Flows by age or by reason are within 10 % of the same flows by duration.
  reads: flows
  between: [-0.1, 0.1]
  severity: warning
  spoils: migration rates, reasons
migrants_fit_the_population:
  description: No area has more arrivals than people.
  reads: flows
  severity: error
  spoils: *flows
flows_hold_only_migrants:
  description: Flows hold neither a total under another name nor people who never moved.
  reads: flows
  severity: warning
  spoils: sums of flows and reasons
flow_durations_are_alike:
  description: Either every flow between areas has a duration, or none has.
  reads: flows
  severity: warning
  spoils: migration rates, migration in the projection
flow_areas_are_disjoint:
  description: Flows name single areas, and not both an area and a part of it.
  reads: flows
  severity: error
  waivable: false
  spoils: *flows

no_age_overlaps:
  description: Age or duration groups overlap only where finer groups follow from them.
  severity: error
  waivable: false
  spoils: every result from that table
overlapping_ages_fit:
  description: No age group that follows by subtraction is below zero.
  reads: population
  between: [0, null]
  severity: error
  waivable: false
  spoils: *counts
ages_are_given:
  description: No age group of your own table had to be found by subtraction.
  reads: population
  severity: warning
  spoils: results by age, if a label is wrong
no_age_gaps:
  description: No ages are missing inside a series, unless its stated total shows they are nil.
  severity: error
  spoils: every result from that table
last_age_is_open:
  description: A census ends in an open age group, unless its stated total shows nobody is older.
  reads: population
  severity: error
  spoils: *counts
ages_start_at_zero:
  description: A census has the youngest ages.
  reads: population
  severity: warning
  spoils: totals, child migration, fertility, projection
ages_are_alike:
  description: No area has wider age groups than most areas of its country.
  reads: population
  severity: warning
  spoils: that area's results by age
education_levels_are_known:
  description: Education labels map to the six levels of the projection.
  reads: population
  severity: warning
  spoils: education in the projection

events_add_up:
  description: Births and deaths by age, sex and residence add to their stated totals.
  rounding: file
  severity: error
  spoils: &events life tables, fertility and net migration from births and deaths
events_are_whole:
  description: No year, age or sex lacks births or deaths where the area's size leads one to expect many.
  severity: warning
  spoils: *events
events_add_to_parent:
  description: The births and deaths of an area's parts are within 5 % of its own.
  severity: warning
  spoils: *events
events_give_rates:
  description: Births and deaths by age have the people and the ages that their rates need.
  severity: warning
  spoils: *events
events_agree_with_rates:
  description: Births and deaths are within 10 % of what given rates of the same years lead to.
  between: [-0.1, 0.1]
  severity: warning
  spoils: every result from those rates

life_table_is_whole:
  description: A life table runs from age 0 to 50 or later, with one full column.
  reads: life_tables
  severity: error
  waivable: false
  spoils: &mortality life tables, net migration, reproduction, projection
life_table_declines:
  description: Survivors, and person-years per year of age, never rise with age.
  reads: life_tables
  between: [null, 0]
  severity: error
  waivable: false
  spoils: *mortality
life_table_closes_well:
  description: A life table's open group is given, and holds all older ages.
  reads: life_tables
  severity: warning
  spoils: life expectancy, net migration at old ages, projection
life_table_columns_agree:
  description: The columns of a life table agree with each other, to their rounding.
  reads: life_tables
  severity: warning
  spoils: *mortality
life_table_reaches_the_oldest:
  description: A life table has survivors at every age at which people were counted.
  reads: life_tables
  severity: warning
  spoils: net migration at old ages, projection
life_expectancy_is_plausible:
  description: Life expectancy is 20 to 92 years at birth, and believable in the open group.
  reads: life_tables
  severity: warning
  spoils: *mortality
fertility_is_plausible:
  description: A TFR, given or from births, is 0.3 to 10.
  reads: fertility
  severity: warning
  spoils: fertility, reproduction, projection
stated_rates_agree:
  description: A stated life expectancy, infant mortality or TFR agrees with the rates by age.
  severity: warning
  spoils: every result from those rates
survival_ratios_are_dated:
  description: Survival ratios have years wherever the intervals between censuses differ.
  reads: survival_ratios
  severity: error
  waivable: false
  spoils: net migration by given ratios
survival_ratios_fit_the_censuses:
  description: Survival ratios clearly span the interval between two censuses.
  reads: survival_ratios
  severity: warning
  spoils: net migration by given ratios
table_repeats_another:
  description: No life table or census repeats that of another area or residence.
  severity: warning
  spoils: every result for one of the two areas
sexes_have_own_life_tables:
  description: Where an area's life tables differ by sex, they do so in every period.
  severity: warning
  spoils: *mortality
rates_are_in_their_unit:
  description: Each rate lies within what is possible in its unit.
  between: [0, 1]
  severity: error
  spoils: every result from that table
rates_are_possible:
  description: No TFR, life expectancy or crude rate is one that no population could have.
  severity: error
  spoils: &rates life tables, fertility, net migration, reproduction, projection
rates_fit_other_years:
  description: No rate lies far below, or far above, all its area's nearest other periods.
  severity: warning
  spoils: *rates
rates_fit_other_areas:
  description: No rate lies far from those of the areas beside it, or outside those of all its parts.
  severity: warning
  spoils: *rates
rates_fit_the_census:
  description: A TFR is near what the counted children lead to, and deaths what the counted old do.
  severity: warning
  spoils: *rates
rows_take_effect:
  description: Each boundary change, uncounted group and exposure has counts that it can act on.
  severity: warning
  spoils: the results that the row was meant for
periods_are_whole:
  description: A period ends after it starts, and age-specific fertility has its ages.
  severity: error
  waivable: false
  spoils: every result from that table

sex_ratio_is_plausible:
  description: An area of 1,000 or more has 70 to 140 males per 100 females.
  reads: population
  between: [70, 140]
  severity: warning
  spoils: results by sex
growth_is_plausible:
  description: An area of 1,000 or more grew by -3 % to 8 % a year up to a census with ages.
  reads: population
  between: [-3, 8]
  severity: warning
  spoils: net migration, NRR*
censuses_are_comparable:
  description: Successive censuses cover the same areas and sexes, at intervals that suit their ages.
  reads: population
  severity: warning
  spoils: net migration, NRR*, sums over areas, projection
census_is_complete:
  description: No census is known to have left people out.
  severity: warning
  spoils: net migration and NRR* of that area
boundary_changes_are_clear:
  description: A former area's shares add to 1, and each change falls between two known censuses.
  reads: boundary_changes
  between: [-0.001, 0.001]
  severity: error
  waivable: false
  spoils: net migration, NRR*
controls_agree:
  description: Controls that lie within another add up to it, or to less, but for rounding.
  reads: controls
  severity: error
  waivable: false
  spoils: the yearly figures
controls_are_plausible:
  description: A control is within twenty times its area's last count.
  reads: controls
  severity: error
  spoils: the yearly figures
plans_are_clear:
  description: Bands and controls have ages and sexes that exist, each name has one spelling, and no share or group counts anyone twice.
  severity: error
  waivable: false
  spoils: the yearly figures
scenarios_are_valid:
  description: Scenarios and assumptions name things that exist, with values in range.
  severity: error
  waivable: false
  spoils: projection
assumptions_take_effect:
  description: Each assumption can act on the projection as it is written.
  severity: warning
  spoils: that scenario
