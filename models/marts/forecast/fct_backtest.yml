models:
  - name: fct_backtest
    description: >-
      One row for each area, method, earlier launch and later census: what the method would have
      forecast, using nothing later, beside the count.
    config: {meta: {grain: [dataset, area_id, method, launch_date, census_date]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: method, data_type: varchar, description: 'forecast, hamilton_perry or constant_growth.'}
      - {name: launch_year, data_type: integer, description: 'Year of the census that the forecast starts from.'}
      - {name: year, data_type: integer, description: 'Year of the later census.'}
      - {name: forecast, data_type: double, description: 'People that the method forecast.'}
      - {name: actual, data_type: double, description: 'People counted.'}
      - {name: percent_error, data_type: double, description: '100 x (forecast / actual - 1).'}
      - {name: age_structure_error, data_type: double, description: '100 x the sum over sex and age of |forecast - actual|, over the actual total. Constant growth keeps the ages of the launch.'}
      - {name: lower_80, data_type: double, description: 'Lower bound of the 80 % interval.'}
      - {name: upper_80, data_type: double, description: 'Upper bound of the 80 % interval.'}
      - {name: lower_95, data_type: double, description: 'Lower bound of the 95 % interval.'}
      - {name: upper_95, data_type: double, description: 'Upper bound of the 95 % interval.'}
      - {name: is_within_80, data_type: boolean, description: 'Whether the count lay in the 80 % interval. Null for the simple methods, which have none.'}
      - {name: is_within_95, data_type: boolean, description: 'Whether the count lay in the 95 % interval.'}
      - {name: years_ahead, data_type: double, description: 'Years from the launch to the later census.'}
      - {name: is_smallest, data_type: boolean, description: 'Whether the area had no parts at the launch. Scores are means over these.'}
      - {name: launch_date, data_type: date, description: 'Date of the census that the forecast starts from.'}
      - {name: census_date, data_type: date, description: 'Date of the later census.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
