models:
  - name: fct_forecast_total
    description: >-
      One row for each area and year after the last census: the forecast total with its intervals.
      It has every level, so choose one area_level before adding up.
    config: {meta: {grain: [dataset, area_id, year]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: year, data_type: integer, description: 'Year of the forecast, on the day of the census.'}
      - {name: population, data_type: double, description: 'People forecast.'}
      - {name: lower_80, data_type: double, description: 'Lower bound of the 80 % interval.'}
      - {name: upper_80, data_type: double, description: 'Upper bound of the 80 % interval.'}
      - {name: lower_95, data_type: double, description: 'Lower bound of the 95 % interval.'}
      - {name: upper_95, data_type: double, description: 'Upper bound of the 95 % interval.'}
      - {name: launch_year, data_type: integer, description: 'Year of the census that the forecast starts from.'}
      - {name: launch_population, data_type: double, description: 'People at that census.'}
      - {name: is_interpolated, data_type: boolean, description: 'Whether the year lies between two five-year steps, on a straight line.'}
      - {name: is_tested, data_type: boolean, description: 'Whether intervals like this one have been scored against counts. If not, the caveat says why.'}
      - {name: own_backtests, data_type: integer, description: 'How many of the dataset''s own earlier launches sharpen the intervals.'}
      - {name: caveat, data_type: varchar, description: 'What to say when publishing the row.'}
      - {name: is_borrowed, data_type: boolean, description: '{{ doc("is_borrowed") }}'}
      - {name: lender_id, data_type: varchar, description: '{{ doc("lender_id") }}'}
      - {name: is_marked, data_type: boolean, description: 'Whether it borrows, was adjusted for boundaries or people left out, passes over a shock, or leaves a later count unused.'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
