# The measures of fct_area_summary, for explanations and the report.
#
# is_signed: shown with its sign. scale: how it is mapped; `diverging` centres on zero.
# is_listed: has a column in the report's table. meaning: spells an abbreviation out.
# formula: in words. arithmetic: the same, of its parts in order; without it they are added up.
# spoiled_by: words of what a finding spoils. tests: those of the census's diagnosis that bear on it.
population:
  title: Population
  unit: people
  places: 0
  is_listed: true
  formula: The sum of the counts, and of any adjustments.
  spoiled_by: ^population,|^totals|sums over|adjusted counts
  tests: [missed_children, relative_coverage]
net_migrants:
  title: Net migrants
  unit: people
  places: 0
  is_signed: true
  is_listed: true
  formula: >-
    Each cohort's people at the second census, less those expected to survive from the first (forward).
    The reverse estimate divides that by the survival ratio, and the figure is the mean of both.
  vital_formula: The growth between the censuses, less births, plus deaths.
  spoiled_by: &migration net migration
  tests: &cohorts [relative_coverage, cohort_survival, missed_children]
net_migration_per_100:
  title: Net migration
  unit: per 100 people
  places: 1
  is_signed: true
  is_listed: true
  scale: diverging
  formula: 100 x net migrants / people at the first census.
  arithmetic: 100 x {} / {}
  spoiled_by: *migration
  tests: *cohorts
growth_percent:
  title: Growth
  unit: "% a year"
  places: 2
  is_signed: true
  is_listed: true
  scale: diverging
  formula: 100 x ln(people at the second census / people at the first) / years.
  arithmetic: 100 x ln({} / {}) / {}
  spoiled_by: ^population,|growth rates|sums over
  tests: [relative_coverage]
tfr:
  title: TFR
  meaning: total fertility rate
  unit: births per woman
  places: 2
  is_listed: true
  scale: sequential
  formula: For each age, 5 years x the births to a woman in a year.
  spoiled_by: fertility
  tests: &children [missed_children, infants]
nrr:
  title: NRR
  meaning: net reproduction rate
  unit: daughters per woman
  places: 2
  is_listed: true
  formula: >-
    For each age, the births to a woman in a year x the share that are girls x the years that a newborn
    girl will live at that age.
  spoiled_by: reproduction|NRR\b[^*]
  tests: *children
nrr_star:
  title: NRR*
  meaning: net reproduction rate with migration
  unit: daughters per woman
  places: 2
  is_listed: true
  scale: sequential
  formula: >-
    For each age of mothers, its share of the births x exp(S). S is the growth rate of women between the
    censuses, added up over all younger ages.
  spoiled_by: reproduction|NRR\*
  tests: [relative_coverage, missed_children]
whipple:
  title: Age heaping
  unit: Whipple's index
  places: 0
  is_listed: true
  scale: sequential
  formula: 500 x people of 23-62 whose age ends in 0 or 5 / all people of 23-62. It is 100 with no heaping.
  arithmetic: 500 x {} / {}
  spoiled_by: results by age
  tests: []
forecast:
  title: Forecast
  unit: people
  places: 0
  formula: The last count, and the parts of its change in the five-year steps since.
  spoiled_by: &forecast forecast|you publish
  tests: &future [relative_coverage, missed_children]
forecast_change_percent:
  title: Forecast change
  unit: "% in 20 years"
  places: 1
  is_signed: true
  is_listed: true
  scale: diverging
  formula: 100 x (the forecast / the people that it starts from - 1).
  arithmetic: 100 x ({} / {} - 1)
  spoiled_by: *forecast
  tests: *future
