unit_tests:
  - name: a_revised_area_takes_the_place_of_what_was_written
    model: int_table_count
    description: >-
      A was written twice.
    given:
      - input: ref('stg_population')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,education,age_kind,population
          d,t,A,2011-03-01,total,all,10
          d,t,A,2011-03-01,total,all,10
          d,t,B,2011-03-01,total,all,20
      - input: ref('int_count_revised')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,education,age_kind,population
          d,t,A,2011-03-01,total,all,10
    expect:
      format: csv
      rows: |
        area_id,population
        A,10
        B,20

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
      - input: ref('int_count_revised')
        format: csv
        rows: |
          dataset,source_table,area_id,census_date,residence,sex,age_kind,education,age_from,age_to,population
          d,t,A,2011-03-01,total,male,group,total,0,4,10
          d,t,A,2011-03-01,total,male,group,none,0,4,9
          d,t,A,2011-03-01,total,male,group,primary,5,,12
          d,t,A,2011-03-01,total,male,group,none,5,,8
      - {input: ref('stg_population'), rows: []}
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

  - name: people_are_read_between_the_censuses
    model: int_event_census
    description: >-
      The middle of 2002 is a quarter of the way from 2000 to 2010. 2020 is too far from any census.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,age_from
          d,A,2002,2002,0
          d,A,2011,2011,0
          d,A,2020,2020,0
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,A,2000-01-01,true
          d,A,2010-01-01,true
    expect:
      format: csv
      rows: |
        first_year,census_date,weight
        2002,2000-01-01,0.75
        2002,2010-01-01,0.25
        2011,2010-01-01,1

  - name: deaths_and_people_share_their_ages
    model: int_event_rate
    description: >-
      Deaths at 0 and 1-4 meet people of 0-4, over two years. Ten deaths of unstated age are spread.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events
          d,deaths,A,2001,2002,total,male,0,0,15
          d,deaths,A,2001,2002,total,male,1,4,5
          d,deaths,A,2001,2002,total,male,5,,80
          d,deaths,A,2001,2002,total,male,,,10
      - input: ref('int_event_census')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,census_date,weight
          d,A,2001,2002,2002-01-01,1
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2002-01-01,total,male,group,0,4,1000
          d,A,2002-01-01,total,male,group,5,,9000
    expect:
      format: csv
      rows: |
        age_from,age_to,events,exposure
        0,4,22,2000
        5,,88,18000

  - name: events_are_counted_once_and_added_up
    model: int_event
    description: >-
      A's total gives way to its sexes. B has only women beside its total, so the total stands. P
      is not summed, since its parts are split differently.
    given:
      - input: ref('int_event_cell')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_kind,events
          d,deaths,A,2010,2010,total,both,all,10
          d,deaths,A,2010,2010,total,male,all,6
          d,deaths,A,2010,2010,total,female,all,4
          d,deaths,B,2010,2010,total,both,all,10
          d,deaths,B,2010,2010,total,female,all,5
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,P,
          d,A,P
          d,B,P
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,A,0
          d,B,B,0
          d,P,P,0
          d,A,P,1
          d,B,P,1
    expect:
      format: csv
      rows: |
        area_id,sex,events
        A,male,6
        A,female,4
        B,both,10

  - name: life_table_from_death_rates
    model: int_life_table_survival
    description: >-
      q = 10 x 0.05 / (1 + 5 x 0.05) = 0.4.
    given:
      - input: ref('int_life_table_interval')
        format: csv
        rows: |
          life_table_id,sex,age_from,width,nmx,nax,survival_column
          1,male,0,10,0.05,5,nmx
          1,male,10,,0.1,,nmx
    expect:
      format: csv
      rows: |
        age_from,alive,dying
        0,1,0.4
        10,0.6,1

  - name: person_years_and_the_open_group
    model: int_life_table_given
    description: >-
      L = 10 - 5 x 0.4 = 8, and the open group lives 0.6 / 0.1.
    given:
      - input: ref('int_life_table_interval')
        format: csv
        rows: |
          life_table_id,age_from,width,nmx,survival_column
          1,0,10,0.05,nmx
          1,10,,0.1,nmx
      - input: ref('int_life_table_survival')
        format: csv
        rows: |
          life_table_id,age_from,alive,dying,years_if_dying,rate
          1,0,1,0.4,5,0.05
          1,10,0.6,1,,0.1
      - {input: ref('stg_mortality'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,lx,tx
        0,1,14
        10,0.6,6

  - name: a_closed_last_row_leaves_an_open_group
    model: int_life_table_interval
    description: >-
      Person-years of 96,000 in infancy are on a radix of 100,000.
    given:
      - input: ref('stg_life_tables')
        format: csv
        rows: |
          dataset,area_id,age_from,age_to,nlx
          d,A,0,0,96000
          d,A,1,4,360000
      - {input: ref('standard_life_table'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,width,nlx,radix
        0,1,0.96,100000
        1,4,3.6,100000
        5,,,100000

  - name: cohorts_follow_the_age_groups
    model: int_census_pair
    description: >-
      Six years are exact with single ages; with five-year groups the first census moves a year
      forward. Of yearly dates, only those five years apart have cohorts.
    given:
      - input: ref('int_census_date')
        format: csv
        rows: |
          dataset,census_date,decimal_year,has_ages,age_step
          single,2017-01-01,2017,true,1
          single,2023-01-01,2023,true,1
          grouped,2017-01-01,2017,true,1
          grouped,2023-01-01,2023,true,5
          yearly,2000-01-01,2000,true,5
          yearly,2001-01-01,2001,true,5
          yearly,2005-01-01,2005,true,5
    expect:
      format: csv
      rows: |
        dataset,interval_years,cohort_years,shift_years,has_cohorts
        single,6,6,0,true
        grouped,6,5,-1,true
        yearly,1,5,4,false
        yearly,4,5,1,false
        yearly,5,5,0,true

  - name: a_count_of_some_areas_is_no_base
    model: int_projection_date
    description: >-
      One area of two was counted again in 2016.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,census_date,population,has_all_ages,has_sexes
          d,2011-03-01,100,true,true
          d,2011-03-01,40,true,true
          d,2016-03-01,44,true,true
    expect:
      format: csv
      rows: |
        base_date
        2011-03-01

  - name: births_give_a_tfr_if_there_are_women_enough
    model: int_event_series
    description: >-
      25 x 100 / 1,000. B has under 1,000 years lived.
    given:
      - input: ref('int_event_rate')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events,exposure
          d,births,A,2001,2001,total,both,15,39,100,1000
          d,births,B,2001,2001,total,both,15,39,10,100
    expect:
      format: csv
      rows: |
        area_id,gives_rates,tfr
        A,true,2.5
        B,false,2.5

