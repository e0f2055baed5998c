models:
  - name: fct_child_mortality
    description: >-
      One row for each area, census, residence, family of model tables and mothers' age: child
      mortality from children born and surviving.
    config: {meta: {grain: [dataset, area_id, census_date, residence, family, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: family, data_type: varchar, description: '{{ doc("family") }}'}
      - {name: age_from, data_type: integer, description: 'First year of the mothers'' five-year age group.'}
      - {name: child_age, data_type: integer, description: '{{ doc("child_age") }}'}
      - {name: q, data_type: double, description: 'Chance of dying by child_age.'}
      - {name: years_before_census, data_type: double, description: 'Years before the census that the estimate is for.'}
      - {name: reference_year, data_type: double, description: 'The time that it is for, as a year with its fraction.'}
      - {name: infant_mortality_rate, data_type: double, description: 'Deaths under age 1 per 1,000 births.'}
      - {name: under_five_mortality_rate, data_type: double, description: 'Deaths under age 5 per 1,000 births.'}
      - {name: is_headline, data_type: boolean, description: 'Whether life tables rest on it: the chosen family, and mothers of 25-34.'}
      - {name: refusal, data_type: varchar, description: '{{ doc("refusal") }}'}
      - {name: caveat, data_type: varchar, description: 'What to know before publishing it.'}
