models:
  - name: int_area
    description: >-
      One row for each area, once the checks have passed.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: area_name, description: '{{ doc("area_name") }}'}
      - {name: parent_id, description: '{{ doc("parent_id") }}'}
      - {name: level_name, description: '{{ doc("level_name") }}'}
      - {name: reference_country, description: '{{ doc("reference_country") }}'}
      - {name: reference_name, description: '{{ doc("reference_name") }}'}
      - {name: country_id, description: 'The root, or in a dataset of several countries the one that the area lies in.'}
      - {name: area_level, description: '{{ doc("area_level") }}'}
      - {name: follows_papers, description: 'Whether the dataset is of the country that the papers'' rules and reference rates are for.'}
      - {name: area_no, description: 'A number for the area, over all datasets.'}
      - {name: has_countries, description: 'Whether the dataset has several countries.'}
      - {name: country_no, description: 'The area_no of country_id.'}

  - name: int_area_lender
    description: >-
      One row for each area and each area whose rates it may use: itself, the one it was carved
      from, those above it and, for a root, its only child.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: lender_id, description: 'The area whose rates may be used.'}
      - {name: distance, description: 'Order of preference; 0 is the area itself.'}
      - {name: stands_in_for, description: 'Which of another area''s rates are credited to an outside source: life_tables, fertility or both.'}

  - name: int_education
    description: >-
      One row for each area, census, residence, sex, age group as enumerated and education level.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: education_rank, description: '{{ doc("education_rank") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_population_by_age
    description: >-
      One row for each area, whole census, residence (the total included), sex and five-year age
      group, with unstated ages spread. A wider closed group is split evenly.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: is_open, description: 'Whether this is the open age group.'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: int_population_group
    description: >-
      One row for each area, census, residence, sex and five-year age group (wider where the source
      is).
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: population_with_unstated, description: 'People, with unstated ages spread pro rata.'}
