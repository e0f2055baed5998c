sources:
  - name: input
    description: >-
      The input tables, as the readers made them from the dataset folders. The on-run-start hook
      `read_inputs` reads every folder once and writes these as Parquet files.
    config:
      meta:
        external_location: "read_parquet(getvariable('censal_inputs') || '/{name}.parquet')"
    tables:
      - name: age_bands
      - name: areas
      - name: assumptions
      - name: attractiveness
      - name: births
      - name: boundaries
      - name: boundary_changes
      - name: controls
      - name: coverage
      - name: datasets
      - name: deaths
      - name: exceptional_periods
      - name: exposures
      - name: fertility
      - name: flows
      - name: groups
      - name: later_changes
      - name: left_out
      - name: life_tables
      - name: mortality
      - name: parities
      - name: population
      - name: printed_totals
      - name: problems
      - name: reclassification
      - name: scenarios
      - name: source_files
      - name: survival_ratios
      - name: uncounted
      - name: waivers
