models:
  - name: fct_forecast_change
    description: >-
      One row for each area and five-year step of the forecast: the parts of its change. The four
      parts add up to population less start_population.
    config: {meta: {grain: [dataset, area_id, year]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: year, data_type: integer, description: 'Year in which the step ends.'}
      - {name: start_population, data_type: double, description: 'People five years before.'}
      - {name: by_whole, data_type: double, description: 'Their change if every cohort changed as the country''s does: mostly deaths.'}
      - {name: by_growth_gap, data_type: double, description: 'People gained or lost because the area grows faster or slower than the country.'}
      - {name: by_age_pattern, data_type: double, description: 'People gained or lost because some of its cohorts grow faster than others.'}
      - {name: by_births, data_type: double, description: 'Children born in the step who live there at its end.'}
      - {name: population, data_type: double, description: 'People forecast.'}
      - {name: observed_gap, data_type: double, description: 'Log of the five-year growth of its cohorts over the country''s, as measured in the past.'}
      - {name: carried_gap, data_type: double, description: 'What is carried on of that, before it fades. An area with parts is their sum, and has it only for comparison.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
