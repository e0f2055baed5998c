models:
  - name: fct_census_diagnosis
    description: >-
      One row for each area, census and test that its counts allow, with a verdict and a sentence.
    config: {meta: {grain: [dataset, area_id, census_date, test]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: test, data_type: varchar, description: '{{ doc("test") }}'}
      - {name: value, data_type: double, description: 'The measure, in its own unit: see the manual''s page on evaluation.'}
      - {name: verdict, data_type: varchar, description: '{{ doc("verdict") }}'}
      - {name: message, data_type: varchar, description: 'What was found, in a sentence.'}
      - {name: measure, data_type: varchar, description: '{{ doc("measure__diagnosis") }}'}
      - {name: severity, data_type: double, description: 'The excess over the limit for poor. Sort by it to find the worst.'}
      - {name: other_census_date, data_type: date, description: 'Date of the census that it is set beside, if any.'}
      - {name: is_part, data_type: boolean, description: '{{ doc("is_part") }}'}
