unit_tests:
  - name: first_census_moves_at_its_own_growth
    model: int_cohort
    description: >-
      Doubling in 8 years, it was 2^(-2/8) as large 2 years before.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,interval_years,shift_years
          1,d,8,2
      - input: ref('int_cohort_count')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,start_population,end_population
          1,A,male,0,0,120
          1,A,male,10,100,80
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,start_population
        0,0
        10,84.089642

  - name: census_ratio_is_the_roots
    model: int_survival_census
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,Root,Root
          d,A,Root
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,is_child_estimate
          1,10,false
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,start_population,end_population
          1,Root,male,10,200,180
          1,A,male,10,100,50
    expect:
      format: csv
      rows: |
        area_id,survival_ratio
        Root,0.9

  - name: ratios_chain_over_two_tables
    model: int_survival_life_table
    description: >-
      Closed: 9/10 in the first table, then 3/6 in the second. Open: 8/17, then 1/4.
    given:
      - input: ref('int_survival_chain')
        format: csv
        rows: |
          pair_id,life_table_ids
          1,"[1, 2]"
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,age_to,is_child_estimate
          1,2,2,false
          1,3,,false
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,tx
          1,0,27
          1,1,17
          1,2,8
          2,1,10
          2,2,4
          2,3,1
    expect:
      format: csv
      rows: |
        age_from,survival_ratio
        2,0.45
        3,0.117647

  - name: forward_reverse_and_children
    model: int_net_migration
    description: >-
      Children: a quarter of 50/100 for each woman aged 15-44; the women of 45+ are no mothers.
    overrides:
      vars: {child_ratio_form: un}
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,cohort_years
          1,d,10
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_level
          d,A,0
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,age_to,is_child_estimate
          1,0,4,true
          1,15,44,false
          1,45,49,false
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,end_population
          1,A,male,0,50
      - input: ref('int_survival_ratio')
        format: csv
        rows: |
          method,pair_id,area_id,sex,age_from,age_to,start_population,end_population,survival_ratio
          given,1,A,female,15,44,100,100,0.8
          given,1,A,female,45,49,100,40,0.5
    expect:
      format: csv
      rows: |
        age_from,net_forward,net_reverse,net_average
        0,2.5,3.125,2.8125
        15,20,25,22.5
        45,-10,-20,-15

  - name: a_parent_takes_the_ratios_of_its_parts
    model: int_survival_ratio
    description: >-
      (0.9 x 100 + 0.5 x 300) / 400 = 0.6.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,R,1
          d,B,R,1
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,age_to
          1,10,14
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,start_population,end_population
          1,A,male,10,100,80
          1,B,male,10,300,170
          1,R,male,10,400,250
      - input: ref('int_survival_given')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,pooled_from,survival_ratio
          1,A,male,10,10,0.9
          1,B,male,10,10,0.5
      - {input: ref('int_survival_census'), rows: []}
      - {input: ref('int_survival_chain'), rows: []}
      - {input: ref('int_survival_life_table'), rows: []}
      - {input: ref('int_area'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,survival_ratio
        A,0.9
        B,0.5
        R,0.6

  - name: single_ages_become_exact_cohorts
    model: int_cohort_count
    description: >-
      Ages 0-3 are 6-9 six years on; one in five has no stated age.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,cohort_years,is_unsplit_by_sex
          1,d,2017-01-01,2023-01-01,6,false
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,age_to
          1,6,9
          1,10,
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_kind,age_from,population
          d,A,2017-01-01,male,group,3,40
          d,A,2017-01-01,male,group,4,40
          d,A,2017-01-01,male,unstated,,20
          d,A,2023-01-01,male,group,9,45
          d,A,2023-01-01,male,group,10,30
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,area_id,census_date,is_start,part_id,weight
          1,A,2017-01-01,true,A,1
          1,A,2023-01-01,false,A,1
      - {input: ref('int_age_smoothing'), rows: []}
      - {input: ref('stg_boundary_changes'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,start_population,end_population
        6,50,45
        10,50,30

  - name: cohorts_inside_the_open_ratio_are_pooled
    model: int_survival_given
    given:
      - input: ref('int_cohort_age')
        format: csv
        rows: |
          pair_id,age_from,age_to,is_child_estimate
          1,10,14,false
          1,15,19,false
          1,20,,false
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_kind,age_from,age_to,population
          d,A,2001-01-01,male,group,0,4,10
          d,A,2001-01-01,male,group,5,9,10
          d,A,2001-01-01,male,group,10,,10
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_level,calendar_id
          d,A,0,A
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,sex
          1,A,male
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_survival_given_ratio')
        format: csv
        rows: |
          pair_id,dataset,area_id,sex,ratio_from,ratio_to,survival_ratio,age_step_years,cohort_years,start_date,calendar_id
          1,d,A,both,10,14,0.9,5,10,2001-01-01,A
          1,d,A,both,15,,0.5,5,10,2001-01-01,A
    expect:
      format: csv
      rows: |
        age_from,pooled_from,survival_ratio
        10,10,0.9
        15,15,0.5
        20,15,0.5

  - name: open_cohort_starts_at_the_lower_open_age
    model: int_cohort_age
    description: >-
      The first census closes at 5+, so the second's 15-19 and 20+ are one cohort.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,has_cohorts,has_all_ages,cohort_years,shift_years,calendar_id
          1,d,2001-01-01,2011-01-01,true,true,10,0,c
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,age_kind,age_from,age_to
          d,A,2001-01-01,group,0,4
          d,A,2001-01-01,group,5,
          d,A,2011-01-01,group,0,9
          d,A,2011-01-01,group,10,14
          d,A,2011-01-01,group,15,19
          d,A,2011-01-01,group,20,
      - input: ref('int_calendar')
        format: csv
        rows: |
          dataset,area_id,calendar_id
          d,A,c
    expect:
      format: csv
      rows: |
        age_from,age_to,is_child_estimate
        0,9,true
        10,14,false
        15,,false

  - name: a_ratio_for_the_interval_is_stretched
    model: int_survival_given_ratio
    description: >-
      0.9 to the power 4 over eight years is 0.9 to the power 5 over ten.
    given:
      - input: ref('stg_survival_ratios')
        format: csv
        rows: |
          dataset,area_id,sex,age_from,age_to,first_year,last_year,survival_ratio
          d,A,both,0,4,2001,2009,0.6561
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,cohort_years,interval_years,calendar_id
          1,d,2001-01-01,2009-01-01,10,8,c
      - {input: ref('int_checks_passed'), rows: []}
      - input: ref('int_calendar')
        format: csv
        rows: |
          dataset,area_id,calendar_id,is_over_calendars
          d,A,c,false
    expect:
      format: csv
      rows: |
        ratio_from,survival_ratio
        10,0.59049

  - name: each_year_of_an_interval_has_its_nearest_table
    model: int_survival_chain
    description: >-
      The years are 2001 to 2005.
    given:
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,sex
          1,A,male
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,dataset,area_id,residence,sex,first_year,last_year,evidence
          1,d,A,total,male,1998,2001,table
          2,d,A,total,male,2004,2008,table
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,end_date,cohort_years
          1,d,2006-03-01,5
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
    expect:
      format: csv
      rows: |
        life_table_ids
        "[1, 1, 2, 2, 2]"

  - name: events_move_with_their_people
    model: int_pair_event
    description: >-
      A quarter of the 1,000 births of A go to B. Two years of 2008-2011 lie between the censuses.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,events
          d,births,A,2008,2011,total,both,1000
          d,births,B,2008,2011,total,both,400
      - input: ref('int_event_border')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,pair_id,on_later_border
          d,births,A,2008,2011,1,0
          d,births,B,2008,2011,1,0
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
          pair_id,dataset,start_date,end_date,is_successive,calendar_id
          1,d,2010-01-01,2020-01-01,true,c
      - {input: ref('int_event_series'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
      - input: ref('int_calendar')
        format: csv
        rows: |
          dataset,area_id,calendar_id,is_over_calendars
          d,A,c,false
          d,B,c,false
      - {input: ref('int_death_registration'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,years,yearly_events
        A,2,187.5
        B,2,162.5

  - name: a_gap_beyond_its_tolerance_is_unexplained
    model: int_closure
    description: >-
      Five years' moves are doubled. The tolerance is 2,000 for the people, 1,414 for the 10,000
      moves and 300 for chance.
    given:
      - input: ref('int_net_migration')
        format: csv
        rows: |
          pair_id,area_id,method,net_average,start_population
          1,A,census,6000,100000
      - input: ref('int_flow_balance')
        format: csv
        rows: |
          dataset,area_id,census_date,basis,window_to,in_migrants,out_migrants
          d,A,2010-01-01,last_residence,4,3000,2000
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,end_date,cohort_years
          1,d,c,2010-01-01,10
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,is_part
          d,A,2010-01-01,c,true
      - input: ref('estimate_methods')
        format: csv
        rows: |
          quantity,method,preference
          net_migration,census,1
    expect:
      format: csv
      rows: |
        estimated,counted,unexplained,tolerance,is_unexplained
        6000,2000,4000,3714.213562,true
