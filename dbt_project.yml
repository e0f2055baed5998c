name: censal
version: "0.1.0"
profile: censal
require-dbt-version: [">=1.11.0", "<1.12.0"]

model-paths: [models, python_models]
# seeds/datasets holds ordinary dataset folders, which go through the readers and checks.
seed-paths: [seeds/reference, seeds/scenarios, seeds/published]
test-paths: [tests/dbt]
macro-paths: [macros]
analysis-paths: [analyses]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false

query-comment: null  # it would be rendered for every node, and nothing reads it

on-run-start: "{{ read_inputs() }}"
on-run-end: "{{ record_as_a_package() }}{{ show_errors_in_fct_check() }}{{ warn_of_older_marts() }}"

# The parameters of the forecast and the projection are seeds.
vars:
  bundled_datasets: include  # or exclude: whether a build that names no folders has them
  # Census evaluation
  basis: dataset  # counted or adjusted overrides what each dataset's about table says
  growth_balance_ages: 30-65  # first ages of the first and the last group
  extinct_generations_ages: 30-65
  child_mortality_family: west  # or north, south, east
  # Life tables
  old_age_mortality_slope: 0.1  # yearly rise in the logit of the death rate past a table's end
  max_borrow_years: 20  # a rate further than this from the year it is needed for is not used
  default_sex_ratio_at_birth: 1.05
  # Net migration
  child_ratio_form: un  # un: the area's own child-woman ratios; national: Perveen's form
  age_smoothing: none  # or arriaga
  # Flows
  transition_elasticity: 1.0
  unstated_duration: exclude  # or spread
  small_flow_migrants: 1000
  # Reproduction
  mean_age_of_childbearing: computed  # or an age, such as 29
  negligible_nrr_difference: 0.1
  # Years and single ages are stored for the levels of a dataset that have this many areas in all
  max_areas_for_years: 2000
  # Projection, for datasets with no scenarios table
  projection_years: 90
  max_regions_for_all_scenarios: 100
  max_regions_for_projection: 2000

models:
  censal:
    +materialized: table  # a view would name its file and break when the warehouse is renamed
    staging:
      +schema: staging
    intermediate:
      +schema: intermediate
    marts: &mart
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
    replication:
      <<: *mart
      papers:
        +schema: intermediate
        +contract:
          enforced: false

seeds:
  +schema: reference
  +full_refresh: true  # so that a newer Censal can rebuild an older warehouse in place
