exposures:
  - name: report
    label: Censal report
    type: dashboard
    description: The offline HTML page that `censal report` writes.
    owner: {name: The Censal contributors}
    depends_on:
      - ref('dim_area')
      - ref('dim_area_shape')
      - ref('dim_dataset')
      - ref('dim_dataset_coverage')
      - ref('dim_scenario')
      - ref('fct_age_quality')
      - ref('fct_area_summary')
      - ref('fct_backtest')
      - ref('fct_census_diagnosis')
      - ref('fct_check')
      - ref('fct_completeness_age')
      - ref('fct_forecast_total')
      - ref('fct_migration_balance')
      - ref('fct_migration_flow')
      - ref('fct_migration_reason')
      - ref('fct_migration_stream')
      - ref('fct_net_migration')
      - ref('fct_net_migration_total')
      - ref('fct_population')
      - ref('fct_population_adjusted')
      - ref('fct_population_band')
      - ref('fct_population_education')
      - ref('fct_population_total')
      - ref('fct_population_year')
      - ref('fct_projection')
      - ref('fct_projection_indicator')
      - ref('fct_reproduction')
      - ref('rpt_replication')
