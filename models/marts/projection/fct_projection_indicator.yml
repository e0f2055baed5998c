models:
  - name: fct_projection_indicator
    description: >-
      One row for each scenario, year and area at every level. TFR and life expectancy are those of
      the five years that follow, so the last year has none.
    config: {meta: {grain: [dataset, scenario, year, area_id]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: population, data_type: double, description: '{{ doc("population") }}'}
      - {name: urban_share, data_type: double, description: 'Share, from 0 to 1, of people in urban places.'}
      - {name: tfr, data_type: double, description: '{{ doc("tfr") }}'}
      - {name: male_life_expectancy, data_type: double, description: 'Men''s life expectancy at birth, in years.'}
      - {name: female_life_expectancy, data_type: double, description: '{{ doc("female_life_expectancy") }}'}
      - {name: median_age, data_type: double, description: 'Median age in years, interpolated within its five-year group.'}
      - {name: child_dependency_per_100, data_type: double, description: 'People under 15 per 100 aged 15-64.'}
      - {name: old_age_dependency_per_100, data_type: double, description: 'People aged 65+ per 100 aged 15-64.'}
      - {name: total_dependency_per_100, data_type: double, description: 'People under 15 or 65+ per 100 aged 15-64.'}
      - {name: women_20_39_lower_secondary_share, data_type: double, description: 'Share, from 0 to 1, of women aged 20-39 with at least lower secondary education.'}
      - {name: aged_15_64_lower_secondary_share, data_type: double, description: 'Share, from 0 to 1, of people aged 15-64 with at least lower secondary education.'}
      - {name: caveat, data_type: varchar, description: '{{ doc("caveat") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
