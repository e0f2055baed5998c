models:
  - name: fct_pf_ratio
    description: >-
      One row for each area, census, residence and women's age: children ever born beside last
      year's births.
    config: {meta: {grain: [dataset, area_id, census_date, residence, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: census_date, data_type: date, description: '{{ doc("census_date") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: parity, data_type: double, description: '{{ doc("parity") }}'}
      - {name: reported_births_per_woman, data_type: double, description: 'Reported births per woman a year.'}
      - {name: cumulated_fertility, data_type: double, description: 'F, the parity that the reported rates would give.'}
      - {name: pf_ratio, data_type: double, description: 'parity over cumulated_fertility.'}
      - {name: factor, data_type: double, description: 'K, the mean P/F ratio at 20-34.'}
      - {name: births_per_woman, data_type: double, description: 'Births per woman a year, raised by factor, by the mothers'' age at the birth.'}
      - {name: reported_tfr, data_type: double, description: 'The TFR of the births as reported.'}
      - {name: tfr, data_type: double, description: 'reported_tfr times factor.'}
      - {name: caveat, data_type: varchar, description: 'What to know before publishing it.'}
