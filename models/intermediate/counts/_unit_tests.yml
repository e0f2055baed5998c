unit_tests:
  - name: overlapping_groups_give_the_finest
    model: int_count_revised
    description: >-
      0-9 less 5-9 is 0-4, and a cell in two files counts once. Table u needs no revision.
    given:
      - input: ref('stg_population')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,residence,sex,education,age_kind,age_from,age_to,population,sheet_id,source_row
          d,t,A,2011-03-01,total,male,total,group,0,9,30,0,2
          d,t,A,2011-03-01,total,male,total,group,5,9,12,0,3
          d,t,A,2011-03-01,total,male,total,group,5,9,12,1,2
          d,u,A,2011-03-01,total,male,total,group,0,,99,2,2
    expect:
      format: csv
      rows: |
        age_kind,age_from,age_to,population,is_derived
        subtotal,0,9,30,false
        group,0,4,18,true
        group,5,9,12,false

  - name: education_levels_serve_where_no_total_is_stated
    model: int_table_count
    description: >-
      Ages 0-4 have a stated total, and ages 5+ only their levels.
    given:
      - input: ref('int_count')
        format: sql
        rows: |
          select
            'd' as dataset, 't' as source_table, 'A' as area_id, date '2011-03-01' as census_date,
            'total' as residence, 'male' as sex, 'group' as age_kind, 1 as place, 1 as copies,
            false as is_derived, *
          from (
            values ('total', 0, 4, 10), ('none', 0, 4, 9), ('primary', 5, null, 12), ('none', 5, null, 8)
          ) as cells(education, age_from, age_to, population)
    expect:
      format: csv
      rows: |
        age_from,population
        0,10
        5,20

  - name: tables_are_combined
    model: int_combined_count
    description: >-
      One table has 0-6 and 7+, the other ages 5 and 6: 0-4 is 70 - 11 - 9.
    given:
      - input: ref('int_table_count')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,residence,sex,age_kind,age_from,age_to,population,place
          d,a,A,2001-03-01,total,male,group,0,6,70,1
          d,a,A,2001-03-01,total,male,group,7,,100,2
          d,b,A,2001-03-01,total,male,group,5,5,11,3
          d,b,A,2001-03-01,total,male,group,6,6,9,4
    expect:
      format: csv
      rows: |
        source_table,age_from,age_to,population
        a + b,0,4,50
        a + b,5,5,11
        a + b,6,6,9
        a + b,7,,100

  - name: stated_totals_are_not_added
    model: int_census_cell
    description: >-
      Totals give way to their parts.
    given:
      - input: ref('int_table_count')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,residence,sex,age_kind,age_from,age_to,population,place
          d,t,A,2011-03-01,total,both,all,,,30,1
          d,t,A,2011-03-01,total,male,group,0,4,10,1
          d,t,A,2011-03-01,total,male,group,5,,20,1
      - {input: ref('int_combined_count'), rows: []}
    expect:
      format: csv
      rows: |
        sex,age_from,population
        male,0,10
        male,5,20

  - name: a_sum_has_the_ages_that_its_parts_share
    model: int_population
    description: >-
      A has single ages where B has 0-1.
    given:
      - input: ref('int_census_cell')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2011-01-01,total,male,group,0,0,1
          d,A,2011-01-01,total,male,group,1,1,2
          d,B,2011-01-01,total,male,group,0,1,4
      - input: ref('int_area_part')
        format: csv
        rows: |
          dataset,census_date,area_id,part_id
          d,2011-01-01,T,A
          d,2011-01-01,T,B
    expect:
      format: csv
      rows: |
        area_id,age_from,age_to,population
        A,0,0,1
        A,1,1,2
        B,0,1,4
        T,0,1,7

  - name: a_parent_is_the_sum_of_its_parts_unless_one_is_missing
    model: int_area_part
    description: >-
      P has two parts in 2001 and only one in 2011. Q is never counted itself.
    given:
      - {input: ref('stg_boundary_changes'), rows: []}
      - input: ref('int_census_cell')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,P,2001-03-01,30
          d,A,2001-03-01,10
          d,B,2001-03-01,20
          d,A,2011-03-01,12
          d,C,2011-03-01,5
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,A,P
          d,B,P
          d,C,Q
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,P,1
          d,B,P,1
          d,C,Q,1
    expect:
      format: csv
      rows: |
        area_id,census_date,part_id
        Q,2011-03-01,C

  - name: a_revised_area_takes_the_place_of_what_was_written
    model: int_count
    description: >-
      A was written twice.
    given:
      - input: ref('stg_population')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,population
          d,t,A,2011-03-01,10
          d,t,A,2011-03-01,10
          d,t,B,2011-03-01,20
      - input: ref('int_count_revised')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,population,copies
          d,t,A,2011-03-01,10,2
    expect:
      format: csv
      rows: |
        area_id,population,copies
        A,10,2
        B,20,1
