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

  - name: a_series_left_out_leaves_a_gap_in_every_area_above
    model: int_area_gap
    given:
      - input: ref('stg_left_out')
        rows: [{dataset: d, area_id: A, input_table: births, last_year: 2011}]
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
          d,A,P
          d,B,B
          d,B,P
    expect:
      rows: [{area_id: A, last_year: 2011}, {area_id: P, last_year: 2011}]

  - name: a_parent_is_the_sum_of_its_parts_unless_one_is_missing
    model: int_area_part
    description: >-
      P has two parts in 2001 and only one in 2011. Q is never counted itself.
    given:
      - {input: ref('int_area_gap'), rows: []}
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

  - name: a_sum_that_lost_an_area_is_marked_or_without_ages_not_made
    model: int_area_part
    description: >-
      W holds P, of A and B, and Q, of C and D. D is merged into C by 2011. B is missing in 2011,
      which has ages, and in 2016, which has none. In 2021 P and Q are counted themselves.
    given:
      - {input: ref('int_area_gap'), rows: []}
      - input: ref('stg_boundary_changes')
        rows: [{dataset: d, area_id: C, former_area_id: D}]
      - input: ref('int_census_cell')
        format: csv
        rows: |
          dataset,area_id,census_date,age_from,population
          d,A,2001-01-01,0,10
          d,B,2001-01-01,0,10
          d,C,2001-01-01,0,10
          d,D,2001-01-01,0,10
          d,A,2011-01-01,0,10
          d,C,2011-01-01,0,20
          d,A,2016-01-01,,10
          d,C,2016-01-01,,20
          d,P,2021-01-01,,10
          d,Q,2021-01-01,,20
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,A,P
          d,B,P
          d,C,Q
          d,D,Q
          d,P,W
          d,Q,W
      - input: ref('int_area_ancestor')
        format: sql
        rows: |
          select 'd' as dataset, path[1] as area_id, path[step] as ancestor_id, step - 1 as distance
          from unnest(['APW', 'BPW', 'CQW', 'DQW', 'PW', 'QW']) as paths(path), range(1, 4) as steps(step)
          where step <= length(path)
    expect:
      format: csv
      rows: |
        area_id,census_date,lacks_areas
        P,2001-01-01,false
        P,2001-01-01,false
        Q,2001-01-01,false
        Q,2001-01-01,false
        W,2001-01-01,false
        W,2001-01-01,false
        W,2001-01-01,false
        W,2001-01-01,false
        P,2011-01-01,true
        Q,2011-01-01,false
        W,2011-01-01,true
        W,2011-01-01,true
        Q,2016-01-01,false
        W,2021-01-01,false
        W,2021-01-01,false

  - name: people_are_read_between_the_censuses
    model: int_event_census
    description: >-
      The middle of 2002 is a quarter of the way from 2000 to 2010. 2020 is too far from any census.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages,calendar_id
          d,A,2000-01-01,true,c
          d,A,2010-01-01,true,c
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_event_border'), rows: []}
      - input: ref('int_event_part')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,is_whole
          d,births,A,2002,2002,true
          d,births,A,2011,2011,true
          d,births,A,2020,2020,true
      - {input: ref('int_pair_change'), rows: []}
      - {input: ref('stg_boundary_changes'), rows: []}
      - {input: ref('stg_later_changes'), rows: []}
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
          dataset,event,area_id,first_year,last_year,census_date,part_id,weight
          d,deaths,A,2001,2002,2002-01-01,A,1
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2002-01-01,total,male,group,0,4,1000
          d,A,2002-01-01,total,male,group,5,,9000
      - {input: ref('int_population_split'), rows: []}
      - {input: ref('stg_areas'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,age_to,events,exposure
        0,4,22,2000
        5,,88,18000

  - name: events_are_counted_once_and_added_up
    model: int_event
    description: >-
      A has its sexes and B only a total, so their sum P has no sexes.
    given:
      - input: ref('int_event_cell')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_kind,events,is_chosen
          d,deaths,A,2010,2010,total,both,all,10,false
          d,deaths,A,2010,2010,total,male,all,6,true
          d,deaths,A,2010,2010,total,female,all,4,true
          d,deaths,B,2010,2010,total,both,all,10,true
      - input: ref('int_event_part')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,part_id,part_residence,is_whole,has_sexes
          d,deaths,A,2010,2010,total,A,total,true,true
          d,deaths,P,2010,2010,total,A,total,true,false
          d,deaths,P,2010,2010,total,B,total,true,false
    expect:
      format: csv
      rows: |
        area_id,sex,events
        A,male,6
        A,female,4
        P,both,20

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
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,census_date,has_ages,widest_group_years,has_coarse_ages,calendar_id
          single,2017-01-01,true,1,false,c
          single,2023-01-01,true,1,false,c
          grouped,2017-01-01,true,1,false,c
          grouped,2023-01-01,true,5,false,c
          yearly,2000-01-01,true,5,false,c
          yearly,2001-01-01,true,5,false,c
          yearly,2005-01-01,true,5,false,c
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
          dataset,census_date,population,has_all_ages,has_sexes,calendar_id
          d,2011-03-01,100,true,true,c
          d,2011-03-01,40,true,true,c
          d,2016-03-01,44,true,true,c
      - {input: ref('int_calendar'), rows: []}
    expect:
      format: csv
      rows: |
        base_date
        2011-03-01

  - name: births_give_a_tfr_if_there_are_women_enough
    model: int_event_series
    description: >-
      15 x 100 / 1,000. B has under 1,000 years lived. C has no births where 100 are to be expected.
    given:
      - input: ref('int_event_rate')
        format: csv
        rows: |
          series_id,dataset,event,area_id,first_year,last_year,residence,sex,people_sex,has_ages,age_from,age_to,events,exposure
          1,d,births,A,2001,2001,total,both,female,true,20,34,100,1000
          2,d,births,B,2001,2001,total,both,female,true,20,34,10,100
          3,d,births,C,2001,2001,total,both,female,true,20,34,0,1000
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,events
          d,births,A,2001,2001,total,both,20,100
          d,births,B,2001,2001,total,both,20,10
          d,births,C,2001,2001,total,both,20,0
      - {input: ref('int_event_part'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,fault,tfr
        A,,1.5
        B,few_women,1.5
        C,all_nil,0

  - name: a_split_without_shares_follows_the_second_census
    model: int_pair_change
    description: >-
      A and B stand 3 to 1.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_ages,population,calendar_id
          d,Old,2001-01-01,true,70,c
          d,A,2011-01-01,true,60,c
          d,B,2011-01-01,true,20,c
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,calendar_id
          1,d,2001-01-01,2011-01-01,c
      - input: ref('stg_boundary_changes')
        format: csv
        rows: |
          dataset,area_id,former_area_id
          d,A,Old
          d,B,Old
    expect:
      format: csv
      rows: |
        area_id,share,adjustment
        A,0.75,estimated shares
        B,0.25,estimated shares

  - name: the_censuses_give_rough_rates
    model: int_census_rate
    description: >-
      950 children are 1,000 births, over a quarter of 1,000 women. 100 people a year join 1,000 old
      ones, who stay as many.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages,widest_group_years,calendar_id
          d,A,2000-01-01,true,5,c
          d,A,2010-01-01,true,5,c
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2000-01-01,total,female,group,0,4,950
          d,A,2000-01-01,total,female,group,25,29,1000
          d,A,2000-01-01,total,female,group,55,59,600
          d,A,2000-01-01,total,female,group,60,64,400
          d,A,2000-01-01,total,female,group,65,,600
          d,A,2010-01-01,total,female,group,0,4,950
          d,A,2010-01-01,total,female,group,25,29,1000
          d,A,2010-01-01,total,female,group,55,59,600
          d,A,2010-01-01,total,female,group,60,64,400
          d,A,2010-01-01,total,female,group,65,,600
      - input: ref('world_pathways')
        format: csv
        rows: |
          coefficient,age_from,value
          today,25,0.25
      - input: ref('int_census_pair')
        format: csv
        rows: |
          dataset,start_date,end_date,interval_years,is_successive,calendar_id
          d,2000-01-01,2010-01-01,10,true,c
      - input: ref('int_event_cell')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - {input: ref('int_given_level'), rows: []}
      - {input: ref('stg_boundary_changes'), rows: []}
    expect:
      format: csv
      rows: |
        event,sex,start_year,rate
        births,both,1995,4
        births,both,2005,4
        deaths,female,2000,0.1
        deaths,both,2000,0.1

  - name: a_rate_must_be_possible_and_fit_the_census
    model: int_doubt_level
    description: >-
      A is in the wrong unit. B has half of what its children show, and C nearly all.
    given:
      - input: ref('int_event_series')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_sum,is_incomplete,events,expected_events,tfr
          d,births,A,2001,2001,total,both,false,false,10000000,10000,2000
          d,births,B,2001,2001,total,both,false,false,5000,10000,1
          d,births,C,2001,2001,total,both,false,false,9000,10000,1.8
      - input: ref('int_census_rate')
        format: csv
        rows: |
          dataset,event,area_id,residence,sex,start_year,end_year,events,rate
          d,births,B,total,both,2000,2005,50000,2
          d,births,C,total,both,2000,2005,50000,2
      - {input: ref('int_given_level'), rows: []}
      - {input: ref('stg_areas'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,doubt,expected
        A,impossible,10
        B,census,2

  - name: half_a_year_is_doubted
    model: int_doubt_year
    description: >-
      2003 has half the births of the other years, which bear each other out.
    given:
      - input: ref('int_event_series')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_sum,is_incomplete,events,expected_events,tfr
          d,births,A,2001,2001,total,both,false,false,10000,10000,2
          d,births,A,2002,2002,total,both,false,false,10000,10000,2
          d,births,A,2003,2003,total,both,false,false,5000,10000,1
      - {input: ref('int_census_rate'), rows: []}
      - {input: ref('int_given_level'), rows: []}
    expect:
      format: csv
      rows: |
        first_year,ratio,is_beyond_chance
        2003,0.5,true

  - name: an_area_far_from_its_siblings_is_doubted
    model: int_doubt_area
    description: >-
      C has half the rate of the median area.
    given:
      - input: ref('int_event_series')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_sum,is_incomplete,events,expected_events,tfr
          d,births,A,2001,2001,total,both,false,false,10000,10000,2
          d,births,B,2001,2001,total,both,false,false,10000,10000,2
          d,births,C,2001,2001,total,both,false,false,5000,10000,1
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id,country_id
          d,A,P,P
          d,B,P,P
          d,C,P,P
      - {input: ref('int_census_rate'), rows: []}
      - {input: ref('int_given_level'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,doubt,ratio
        C,other_areas,0.5

  - name: parts_that_hold_all_the_people_have_all_the_events
    model: int_doubt_total
    description: >-
      A holds all the people of P and 60 % of its births. B holds only 60 % of the people of Q.
    given:
      - input: ref('int_event_series')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_sum,is_incomplete,events,years_lived
          d,births,P,2001,2001,total,both,false,false,1000,50000
          d,births,A,2001,2001,total,both,false,false,600,50000
          d,births,Q,2001,2001,total,both,false,false,1000,50000
          d,births,B,2001,2001,total,both,false,false,600,30000
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,A,P
          d,B,Q
    expect:
      format: csv
      rows: |
        area_id,ratio
        P,0.6

  - name: a_transfer_goes_by_its_date
    model: int_event_border
    description: >-
      Four years of 2010-2019 come after the transfer of 2016.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,events
          d,births,A,2010,2019,50
      - input: ref('int_pair_change')
        format: csv
        rows: |
          pair_id,dataset,area_id,former_area_id,share,change_date,former_remains,is_new
          1,d,B,A,0.25,2016-01-01,true,false
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
          d,B,B
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,is_successive
          1,d,2010-01-01,2020-01-01,true
    expect:
      format: csv
      rows: |
        area_id,on_later_border
        A,0.4

  - name: the_towns_are_not_the_whole_area
    model: int_event_part
    description: >-
      Only the towns report, and they hold 60 of 100 people.
    given:
      - {input: ref('int_area_gap'), rows: []}
      - input: ref('int_event_cell')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,has_ages,has_sexes,is_chosen
          d,births,A,2001,2001,urban,both,true,false,true
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,population
          d,A,2001-01-01,urban,60
          d,A,2001-01-01,rural,40
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('stg_areas'), rows: []}
    expect:
      format: csv
      rows: |
        residence,share_of_people,is_whole
        urban,,true
        total,0.6,false

  - name: given_rates_add_up_to_a_tfr
    model: int_given_level
    description: >-
      5 x (0.1 + 0.2). A hundredth of 5,000 people for two years is about 100 births.
    given:
      - input: ref('stg_fertility')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,residence,education,age_from,age_to,births_per_woman
          d,A,2001,2002,total,total,20,24,0.1
          d,A,2001,2002,total,total,25,29,0.2
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,population
          d,A,5000
      - {input: ref('int_life_table_given'), rows: []}
      - {input: ref('stg_life_tables'), rows: []}
      - {input: ref('stg_mortality'), rows: []}
    expect:
      format: csv
      rows: |
        event,figure,events
        births,1.5,100

  - name: a_wide_group_is_split_as_the_others_are
    model: int_population_split
    description: >-
      Ages 0-4 and 5-9 stand 3 to 1 in A, so the 40 children of B do too.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,usually_blocked,has_coarse_ages
          d,A,2001-01-01,1,false
          d,B,2001-01-01,1,true
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,A,P
          d,B,P
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population,is_sum_of_areas
          d,A,2001-01-01,total,male,group,0,4,300,false
          d,A,2001-01-01,total,male,group,5,9,100,false
          d,B,2001-01-01,total,male,group,0,9,40,false
      - {input: ref('int_area_part'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,age_from,age_to,population,is_split
        B,0,4,30,true
        B,5,9,10,true

  - name: a_total_stands_where_its_parts_lack_one
    model: int_event_cell
    description: >-
      A's total gives way to its sexes. B has only women beside its total, so the total stands.
    given:
      - input: ref('stg_deaths')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,residence,sex,age_kind,deaths
          d,A,2010,2010,total,both,all,10
          d,A,2010,2010,total,male,all,6
          d,A,2010,2010,total,female,all,4
          d,B,2010,2010,total,both,all,10
          d,B,2010,2010,total,female,all,5
      - {input: ref('stg_births'), rows: []}
      - {input: ref('stg_exposures'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,sex,is_chosen
        A,both,false
        A,male,true
        A,female,true
        B,both,true
        B,female,false

  - name: an_area_without_counts_is_the_sum_of_its_parts
    model: int_population
    description: >-
      B counts its people without their sex, so the sum has none either.
    given:
      - input: ref('int_census_cell')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2001-01-01,total,male,group,0,,30
          d,A,2001-01-01,total,female,group,0,,20
          d,B,2001-01-01,total,both,group,0,,7
      - input: ref('int_area_part')
        format: csv
        rows: |
          dataset,area_id,census_date,part_id
          d,P,2001-01-01,A
          d,P,2001-01-01,B
    expect:
      format: csv
      rows: |
        area_id,sex,population,is_sum_of_areas
        A,male,30,false
        A,female,20,false
        B,both,7,false
        P,both,57,true

  - name: countries_counted_on_other_dates_have_their_own_calendars
    model: int_calendar
    description: >-
      The area above them has one of its own.
    given:
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,country_id,area_level
          d,L,L,0
          d,A,A,1
          d,B,B,1
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,L,L,0
          d,A,A,0
          d,A,L,1
          d,B,B,0
          d,B,L,1
      - input: ref('stg_population')
        format: csv
        rows: |
          dataset,area_id,census_date
          d,A,2000-01-01
          d,B,2001-01-01
      - {input: ref('stg_boundary_changes'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,calendar_id,is_over_calendars
        L,L,true
        A,A,false
        B,B,false
