models:
  - name: fct_forecast
    description: >-
      One row for each area, sex, five-year age and fifth year after the last census: the forecast
      from counts alone. It has every level, so choose one area_level before adding up.
    config: {meta: {grain: [dataset, area_id, year, sex, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: year, data_type: integer, description: 'Year of the forecast, on the day of the census.'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: population, data_type: double, description: 'People forecast.'}
      - {name: launch_year, data_type: integer, description: 'Year of the census that the forecast starts from.'}
      - {name: is_from_wider_groups, data_type: boolean, description: 'Whether that census has ten-year age groups, which were split evenly. Add the halves up again.'}
      - {name: is_unexplained, data_type: boolean, description: '{{ doc("is_unexplained") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
      - {name: lower_80, data_type: double, description: 'Lower bound of the 80 % interval of this sex and age. Bounds do not add up.'}
      - {name: upper_80, data_type: double, description: 'Upper bound of the 80 % interval of this sex and age. Bounds do not add up.'}
      - {name: lower_95, data_type: double, description: 'Lower bound of the 95 % interval of this sex and age. Bounds do not add up.'}
      - {name: upper_95, data_type: double, description: 'Upper bound of the 95 % interval of this sex and age. Bounds do not add up.'}
