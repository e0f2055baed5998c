models:
  - name: int_area_ancestor
    description: >-
      One row for each area and each area it lies in, itself included.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: ancestor_id, description: 'The area itself or one it lies in.'}
      - {name: distance, description: 'Steps from the area; 0 is itself.'}

  - name: int_area_part
    description: >-
      One row for each area whose counts are a sum, and each area added into it.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: part_id, description: '{{ doc("part_id") }}'}

  - name: int_census
    description: >-
      One row for each area and census: its total, and which splits it has.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: has_ages, description: '{{ doc("has_ages") }}'}
      - {name: has_sexes, description: 'Whether the counts have males and females.'}
      - {name: is_unsplit_by_sex, description: '{{ doc("is_unsplit_by_sex") }}'}
      - {name: has_residence, description: 'Whether the counts are split into rural and urban.'}
      - {name: has_all_ages, description: '{{ doc("has_all_ages") }}'}
      - {name: widest_group_years, description: 'Width of the widest age group under 50.'}
      - {name: open_age, description: 'First age of the open group.'}
      - {name: is_sum_of_areas, description: '{{ doc("is_sum_of_areas") }}'}

  - name: int_census_cell
    description: >-
      One row for each disjoint cell of an area's own counts. Of the tables and splits given for a
      census, the most detailed whole one is kept; the rest are its stated totals.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}

  - name: int_combined_count
    description: >-
      One row for each area, census, residence, sex and finest age group, where several tables have
      ages.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: is_derived, description: '{{ doc("is_derived") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}

  - name: int_count
    description: >-
      One row for each cell of each population table, and for each age group that follows from
      groups that overlap.
    columns: &count_columns
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: education, description: '{{ doc("education") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}
      - {name: copies, description: 'How many times the files give the cell.'}
      - {name: is_derived, description: '{{ doc("is_derived") }}'}

  - name: int_count_revised
    description: >-
      The rows of int_count for each area of a table that repeats a cell or has age groups that
      overlap.
    columns: *count_columns

  - name: int_population
    description: >-
      One row for each disjoint cell of every area, in the finest ages there are. A sum of areas
      keeps only the splits that all its parts have.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: is_sum_of_areas, description: '{{ doc("is_sum_of_areas") }}'}

  - name: int_table_count
    description: >-
      One row for each table, area, census, residence, sex and age group, over all levels of
      education.
    columns:
      - {name: dataset, description: '{{ doc("dataset") }}'}
      - {name: source_table, description: '{{ doc("source_table") }}'}
      - {name: area_id, description: '{{ doc("area_id") }}'}
      - {name: census_date, description: '{{ doc("census_date") }}'}
      - {name: residence, description: '{{ doc("residence") }}'}
      - {name: sex, description: '{{ doc("sex") }}'}
      - {name: age_kind, description: '{{ doc("age_kind") }}'}
      - {name: age_from, description: '{{ doc("age_from") }}'}
      - {name: age_to, description: '{{ doc("age_to") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: place, description: '{{ doc("place") }}'}
