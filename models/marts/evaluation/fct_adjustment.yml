models:
  - name: fct_adjustment
    description: >-
      One row for each row of fct_population and each step of the adjustment that changes it. The
      steps add up to adjusted less counted.
    config: {meta: {grain: [dataset, area_id, census_date, residence, sex, age_from, step]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: step, data_type: varchar, description: 'coverage, uncounted, smoothing or children.'}
      - {name: people, data_type: double, description: 'People added, or if negative taken off.'}
      - {name: evidence, data_type: varchar, description: 'What corrected children rest on: rates, next_census, rates_and_next_census or census_before. It is parts for the sum of smaller areas.'}
      - {name: lender_id, data_type: varchar, description: 'The larger area whose correction it takes. Null if it is its own.'}
