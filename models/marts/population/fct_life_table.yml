models:
  - name: fct_life_table
    description: >-
      One row for each life table and age group, on a radix of 100,000. A supplied table keeps its
      own groups and is extended to 100+; a relational one is abridged.
    config: {meta: {grain: [dataset, area_id, first_year, last_year, residence, sex, education, source, age_from]}}
    columns:
      - {name: dataset, data_type: varchar, description: '{{ doc("dataset") }}'}
      - {name: area_id, data_type: varchar, description: '{{ doc("area_id") }}'}
      - {name: area_name, data_type: varchar, description: '{{ doc("area_name") }}'}
      - {name: area_level, data_type: integer, description: '{{ doc("area_level") }}'}
      - {name: first_year, data_type: integer, description: '{{ doc("first_year") }}'}
      - {name: last_year, data_type: integer, description: '{{ doc("last_year") }}'}
      - {name: residence, data_type: varchar, description: '{{ doc("residence") }}'}
      - {name: sex, data_type: varchar, description: '{{ doc("sex") }}'}
      - {name: education, data_type: varchar, description: '{{ doc("education") }}'}
      - {name: age_from, data_type: integer, description: '{{ doc("age_from") }}'}
      - {name: age_to, data_type: integer, description: '{{ doc("age_to") }}'}
      - {name: nmx, data_type: double, description: '{{ doc("nmx") }}'}
      - {name: nqx, data_type: double, description: '{{ doc("nqx") }}'}
      - {name: lx, data_type: double, description: '{{ doc("lx") }}'}
      - {name: ndx, data_type: double, description: 'Deaths in the age group.'}
      - {name: nlx, data_type: double, description: '{{ doc("nlx") }}'}
      - {name: tx, data_type: double, description: '{{ doc("tx") }}'}
      - {name: ex, data_type: double, description: 'Life expectancy at the start of the age group, in years.'}
      - {name: is_extended, data_type: boolean, description: 'Whether the row lies past the supplied table''s last closed group, and so comes from a model.'}
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: method, data_type: varchar, description: 'How the table was got: a life_table method of the seed estimate_methods.'}
      - {name: lender_id, data_type: varchar, description: '{{ doc("lender_id") }}'}
      - {name: doubt, data_type: varchar, description: '{{ doc("doubt") }}'}
      - {name: completeness, data_type: double, description: 'The share of deaths taken to be registered, where the table is corrected for it.'}
      - {name: basis, data_type: varchar, description: '{{ doc("count_basis") }}'}
