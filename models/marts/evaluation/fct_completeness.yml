models:
  - name: fct_completeness
    description: >-
      One row for each area, pair of censuses, sex, method and range of ages: the share of adults'
      deaths that were registered. Filter on is_chosen for one row a method.
    config: {meta: {grain: [dataset, area_id, start_date, end_date, sex, method, first_age, last_age]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: start_date, data_type: date, description: '{{ doc("start_date") }}'}
      - {name: end_date, data_type: date, description: '{{ doc("end_date") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method__completeness") }}'}
      - {name: first_age, data_type: integer, description: 'First age of the first group that it rests on.'}
      - {name: last_age, data_type: integer, description: 'First age of the last group that it rests on.'}
      - {name: completeness, data_type: double, description: '{{ doc("completeness") }}'}
      - {name: relative_coverage, data_type: double, description: 'k, the first census''s coverage over the second''s. Null for seg.'}
      - {name: is_chosen, data_type: boolean, description: 'Whether the ages are those of the vars, which life tables go by.'}
      - {name: open_life_expectancy, data_type: double, description: 'Life expectancy at the open age, as extinct generations took it.'}
      - {name: q_15_to_60, data_type: double, description: 'Chance of dying from 15 to 60 by the corrected death rates.'}
      - {name: is_corrected, data_type: boolean, description: 'Whether the area''s life tables of these years are corrected.'}
      - {name: refusal, data_type: varchar, description: '{{ doc("refusal") }}'}
      - {name: caveat, data_type: varchar, description: 'What to know before publishing it.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
