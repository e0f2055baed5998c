models:
  - name: fct_backtest_score
    description: >-
      One row for each dataset, method and horizon: the mean errors of fct_backtest over the
      smallest areas and all launches.
    config: {meta: {grain: [dataset, method, horizon_years]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: method, data_type: varchar, description: 'forecast, hamilton_perry or constant_growth.'}
      - {name: horizon_years, data_type: integer, description: 'Years ahead, to the nearest five.'}
      - {name: launches, data_type: integer, description: 'Launches scored.'}
      - {name: areas, data_type: integer, description: 'Areas scored.'}
      - {name: total_error, data_type: double, description: 'Mean absolute error of the totals, in per cent.'}
      - {name: age_structure_error, data_type: double, description: 'Mean error of the age structure, in per cent.'}
      - {name: share_within_80, data_type: double, description: 'Share of counts inside the 80 % interval.'}
      - {name: share_within_95, data_type: double, description: 'Share of counts inside the 95 % interval.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
