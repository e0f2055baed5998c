# Each figure has a query in queries/ and, unless it is a table, a function in charts.py.
#
# areas: which rows the area picker selects. `self` is the area; `children` and `leaves` are those
#   within it (or beside it, if it has none); `all` ignores the picker.
# controls: columns that get their own picker. `scenario` is the page's.
# extremes: with more areas than fit, show the highest and lowest by this column.
# A caveat that depends on the rows drawn is in scripts/captions.js.
# is_half: stands beside its neighbour on a wide screen.

Population:
  census_pyramid:
    title: Population by age, sex and education
    unit: People in each age group. A wider group is drawn as an even spread, so that the area of a bar is its people
    source: fct_population, fct_population_education
    caveat: As enumerated, with the open group drawn as five years. Young children are often undercounted and ages heap on round numbers; people of unstated age or another sex are not drawn.
    areas: self
    controls: [year]
Forecast:
  forecast:
    title: Counts and forecast
    unit: People. The dark band is the 80 % interval and the light one the 95 %
    source: fct_population, fct_forecast_total
    caveat: From counts alone, so it carries their errors on.
    areas: self
    is_half: true
  backtest:
    title: Back-test
    unit: Mean error of the totals of its smallest areas, in per cent, from each earlier census
    source: fct_backtest
    caveat: Each launch uses nothing later. A few launches say little, since areas err together.
    areas: self
    is_half: true
Years and bands:
  bands:
    title: People by year
    unit: People. The shaded band is the 80 % interval
    source: fct_population_band, fct_population_total
    caveat: Each year is on the borders of its next count.
    areas: self
    controls: [band]
    is_half: true
  single_ages:
    title: People by single age
    unit: People of each age
    source: fct_population_year
    caveat: The open age group is not drawn.
    areas: self
    controls: [year]
    is_half: true
  groups:
    title: Groups of areas
    unit: People, with the 80 % interval
    source: fct_population_band, fct_population_total
    caveat: Groups may overlap, so they need not add up.
    areas: all
    controls: [band, year]
Projection:
  projected_pyramid:
    title: Projected population by age, sex and education
    unit: People in each five-year age group
    source: fct_projection
    caveat: The last age group is open. Education, where there is any, follows the trend of past cohorts.
    areas: self
    controls: [scenario, year]
  projected_total:
    title: Projected population by scenario
    unit: People
    source: fct_projection_indicator, rpt_replication
    caveat: The spread between scenarios is not a measure of uncertainty.
    areas: self
  scenarios:
    title: The scenarios compared
    unit: People
    source: fct_projection_indicator, dim_scenario
    caveat: Scenarios say what would happen if, and not how likely that is.
    areas: self
    controls: [year]
  projected_urban_share:
    title: Projected urban share by scenario
    unit: Per cent of the population
    source: fct_projection_indicator, rpt_replication
    caveat: Towns are as the last census classed them, but for any reclassification.
    areas: self
Net migration:
  net_migration_by_area:
    title: Net migration by area, methods side by side
    unit: Net migrants per 100 people at the first census, mean of forward and reverse
    source: fct_net_migration_total
    caveat: &residual A residual. Differences in coverage and age reporting between the censuses count as migration; for a whole country they may be most of the figure.
    areas: children
    controls: [period]
    extremes: rate
  net_migration_by_age:
    title: Net migration by age, methods side by side
    unit: Net migrants, by age at the second census
    source: fct_net_migration
    caveat: *residual
    areas: self
    controls: [period]
  counted_and_indirect:
    title: Indirect against counted net migration
    unit: Net migrants per 100 people at the second census. On the diagonal the two agree
    source: fct_migration_balance
    caveat: The count misses emigrants and repeat moves; the estimates take changes in coverage for migration.
    areas: children
    controls: [census]
Migration flows:
  flow_map:
    title: Migrants by origin and destination
    unit: Migrants between the 40 busiest areas, on a log scale
    source: fct_migration_flow
    caveat: A census counts one move for each survivor, so return and repeat moves are missed.
    areas: all
    controls: [count]
  streams:
    title: Rural and urban streams, by distance
    unit: Internal migrants of all durations
    source: fct_migration_stream
    caveat: Residence is as classified at the census, so a village that became a town counts as urban.
    areas: all
    controls: [count]
  reasons:
    title: Reasons for moving to the area
    unit: Per cent of the migrants of each sex
    source: fct_migration_reason
    caveat: One stated reason for each person, and only for the moves that the table of reasons covers.
    areas: self
    controls: [count]
Fertility and reproduction:
  reproduction:
    title: Net reproduction rate without migration (NRR) and with it (NRR*)
    unit: Daughters per woman, on log scales. Above the diagonal, migration adds to reproduction
    source: fct_reproduction
    caveat: NRR* rests on two censuses' growth rates, so a change in coverage or in urban boundaries looks like migration.
    areas: leaves
    controls: [period]
  ranked_fertility:
    title: Total fertility rate (TFR) by area
    unit: Births per woman
    source: fct_reproduction
    caveat: &reverse Where fertility comes from reverse survival, missed children lower it and life tables are often borrowed. Point at a mark for its source.
    areas: leaves
    controls: [period, residence]
    extremes: tfr
  fertility_curve:
    query: ranked_fertility
    title: Total fertility of every area, ranked
    unit: Births per woman
    source: fct_reproduction
    caveat: *reverse
    areas: leaves
    controls: [period, residence]
    fewest_rows: 41
Census quality:
  diagnosis:
    title: Diagnosis of the census
    unit: One row a test
    source: fct_census_diagnosis
    caveat: A good verdict means that no fault shows beyond chance and migration. A small area can hide a large one.
    areas: self
    controls: [census]
  counted_and_adjusted:
    title: Ages as counted and as adjusted
    unit: People in each five-year age group
    source: fct_population_adjusted
    caveat: The lines differ only where the dataset gives an undercount or the diagnosis calls for a correction. Open and wider groups are not drawn.
    areas: self
    controls: [census]
    is_half: true
  cohorts:
    query: counted_and_adjusted
    title: Cohorts across censuses
    unit: People as counted, by the middle year of birth of each five-year group
    source: fct_population_adjusted
    caveat: With no migration a later census lies under an earlier one. Where it lies above, people moved in, were missed before, or misstated their ages.
    areas: self
    is_half: true
  completeness:
    title: Completeness of death registration
    unit: Share of deaths registered, by age. Lines are each method's estimate, over the ages that it rests on
    source: fct_completeness_age
    caveat: Points that lie level support the estimate. Migration bends them at young ages, and overstated ages at old ones.
    areas: self
    controls: [period, sex]
  age_heaping:
    title: Age heaping
    unit: Whipple's index. 100 is no preference for ages ending in 0 or 5; above 175 is very rough
    source: fct_age_quality
    caveat: It sees only heaping on 0 and 5 at ages 23 to 62, and is noisy in small areas.
    areas: children
    controls: [census]
    extremes: whipple
Data quality:
  findings:
    title: Check findings
    unit: One row a finding
    source: fct_check
    caveat: The checks find what is impossible or odd, not what is merely wrong.
    areas: all
    empty: The checks found nothing.
  replication:
    title: The paper on this data, recomputed
    unit: Each figure is in its paper's unit
    source: rpt_replication
    caveat: This tests the methods. A figure whose inputs the paper does not print cannot be recomputed.
    areas: all
    controls: [status]
