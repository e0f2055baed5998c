unit_tests:
  - name: heaping_indices
    model: int_age_heaping
    description: >-
      Half of ages 23-62 end in 0 or 5; ages in the open group are not counted.
    given:
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population,single_below,myers_below
          d,A,2011-01-01,total,both,30,30,50,70,70
          d,A,2011-01-01,total,both,41,41,50,70,70
          d,A,2011-01-01,total,both,70,,999,70,70
    expect:
      format: csv
      rows: |
        whipple,myers,myers_last_age
        250,80,69

  - name: age_and_sex_ratio_scores
    model: int_age_accuracy
    description: >-
      120 between 100 and 100 is an age ratio of 120, and the sex ratio steps by 20 twice.
    given:
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population,five_year_below
          d,A,2011-01-01,total,male,0,4,100,80
          d,A,2011-01-01,total,male,5,9,120,80
          d,A,2011-01-01,total,male,10,14,100,80
          d,A,2011-01-01,total,female,0,4,100,80
          d,A,2011-01-01,total,female,5,9,100,80
          d,A,2011-01-01,total,female,10,14,100,80
    expect:
      format: csv
      rows: |
        sex,age_ratio_score,sex_ratio_score
        male,20,
        female,0,
        both,,20

  - name: single_years_run_to_the_last_whole_decade
    model: int_age_profile
    description: >-
      Single ages end at 36, and five-year groups at 40.
    given:
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to
          d,A,2011-03-01,total,both,group,35,35
          d,A,2011-03-01,total,both,group,36,39
          d,A,2011-03-01,total,both,group,40,
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        sex,age_from,single_below,myers_below,five_year_below
        both,35,36,30,40
        both,36,36,30,40
        both,40,36,30,40

  - name: a_doubt_spreads_to_the_sums_that_it_spoils
    model: int_rate_doubt
    description: >-
      A lacks 50 births, which is a third of those of P but a two-hundredth of those of Land.
    given:
      - input: ref('int_doubt_area')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_from_events,is_sum,doubt,ratio
          d,births,A,2001,2001,total,both,true,false,other_areas,0.5
      - input: ref('int_event_series')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,is_sum,events
          d,births,A,2001,2001,total,both,false,50
          d,births,P,2001,2001,total,both,true,150
          d,births,Land,2001,2001,total,both,true,10000
      - input: ref('int_event_part')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,part_id,part_residence,is_sum
          d,births,P,2001,2001,total,A,total,true
          d,births,Land,2001,2001,total,A,total,true
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_checks_passed'), rows: []}
      - {input: ref('int_doubt_level'), rows: []}
      - {input: ref('int_doubt_total'), rows: []}
      - {input: ref('int_doubt_year'), rows: []}
      - {input: ref('stg_source_files'), rows: []}
      - {input: ref('stg_waivers'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,doubt,is_short
        A,other_areas,true
        P,parts,true

  - name: split_area_is_divided_by_its_shares
    model: int_pair_area
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,has_ages,calendar_id
          1,d,2001-01-01,2011-01-01,true,c
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,Old,Old,0
          d,A,A,0
          d,B,B,0
      - input: ref('int_pair_change')
        format: csv
        rows: |
          pair_id,dataset,area_id,former_area_id,share,adjustment
          1,d,A,Old,0.75,given shares
          1,d,B,Old,0.25,given shares
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_ages,population,calendar_id
          d,Old,2001-01-01,true,70,c
          d,A,2011-01-01,true,60,c
          d,B,2011-01-01,true,20,c
      - {input: ref('int_checks_passed'), rows: []}
      - {input: ref('stg_areas'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,is_start,part_id,weight
        A,true,Old,0.75
        B,true,Old,0.25
        A,false,A,1
        B,false,B,1

  - name: a_small_area_is_judged_by_a_larger_one
    model: int_evaluated_census
    description: >-
      A has people enough, and a fifth of them have no age.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,population,has_all_ages
          d,L,2000-01-01,c,300000,true
          d,A,2000-01-01,c,250000,true
          d,B,2000-01-01,c,50000,true
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,five_year_below,population
          d,L,2000-01-01,total,both,80,300000
          d,A,2000-01-01,total,both,80,200000
          d,B,2000-01-01,total,both,80,50000
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,L,L
          d,A,L
          d,B,L
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,L,L,0
          d,A,A,0
          d,A,L,1
          d,B,B,0
          d,B,L,1
    expect:
      format: csv
      rows: |
        area_id,judge_id,is_part,to_everyone
        L,L,false,1
        A,A,true,1.25
        B,L,true,1

  - name: a_bump_is_the_gap_to_the_mean_of_three_groups
    model: int_evaluated_count
    description: >-
      Four times its neighbours is twice their weighted geometric mean.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone
          d,A,2000-01-01,c,A,true,false,false,20,1
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population
          d,A,2000-01-01,total,both,5,9,99
          d,A,2000-01-01,total,both,10,14,399
          d,A,2000-01-01,total,both,15,19,99
          d,A,2000-01-01,total,both,20,,5
    expect:
      format: csv
      rows: |
        age_from,is_open,bump
        5,false,
        10,false,0.693147
        15,false,
        20,true,

  - name: prior_survival_is_read_on_a_line_between_two_tables
    model: int_prior_life_table
    description: >-
      Infants live 0.8 of a year around 1992.5 and 0.9 around 2002.5.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone
          d,A,2000-01-01,c,A,true,false,false,80,1
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_life_table_given')
        format: csv
        rows: |
          dataset,area_id,residence,sex,education,life_table_id,first_year,last_year,age_from,tx
          d,A,total,both,total,1,1990,1994,0,50
          d,A,total,both,total,1,1990,1994,1,49.2
          d,A,total,both,total,1,1990,1994,5,46
          d,A,total,both,total,2,2000,2004,0,60
          d,A,total,both,total,2,2000,2004,1,59.1
          d,A,total,both,total,2,2000,2004,5,55.5
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('stg_mortality'), rows: []}
      - {input: ref('int_event_series'), rows: []}
      - {input: ref('reference_life_expectancy'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
      - {input: ref('model_life_tables'), rows: []}
      - {input: ref('stg_areas'), rows: []}
    expect:
      format: csv
      rows: |
        years_back,evidence,infant_years
        0.5,table,0.87
        2.5,table,0.85
        7.5,table,0.8

  - name: prior_fertility_is_that_of_the_years_of_birth
    model: int_prior_fertility
    description: >-
      The rate falls from 0.2 around 1992.5 to 0.1 around 2002.5.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone
          d,A,2000-01-01,c,A,true,true,false,80,1
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('world_pathways')
        format: csv
        rows: |
          coefficient,age_from,value
          today,20,1
      - input: ref('stg_fertility')
        format: csv
        rows: |
          dataset,area_id,residence,education,age_from,age_to,first_year,last_year,births_per_woman
          d,A,total,total,20,24,1990,1994,0.2
          d,A,total,total,20,24,2000,2004,0.1
      - {input: ref('int_event_rate'), rows: []}
      - {input: ref('int_event_series'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_coverage'), rows: []}
      - {input: ref('int_uncounted'), rows: []}
    expect:
      format: csv
      rows: |
        years_back,age_from,births_per_woman
        0.5,20,0.13
        2.5,20,0.15
        7.5,20,0.2

  - name: the_under_tens_are_the_survivors_of_the_womens_births
    model: int_under_ten
    description: >-
      700 women have 35 girls a year, who live 0.95 of their first year and 4.5 of their first five.
    given:
      - input: ref('int_prior_fertility')
        format: csv
        rows: |
          dataset,area_id,census_date,years_back,age_from,births_per_woman,sex_ratio_at_birth
          d,A,2000-01-01,0.5,15,0.1,1
          d,A,2000-01-01,0.5,20,0.1,1
          d,A,2000-01-01,0.5,25,0.1,1
          d,A,2000-01-01,0.5,30,0.1,1
          d,A,2000-01-01,0.5,35,0.1,1
          d,A,2000-01-01,0.5,40,0.1,1
          d,A,2000-01-01,0.5,45,0.1,1
          d,A,2000-01-01,2.5,15,0.1,1
          d,A,2000-01-01,2.5,20,0.1,1
          d,A,2000-01-01,2.5,25,0.1,1
          d,A,2000-01-01,2.5,30,0.1,1
          d,A,2000-01-01,2.5,35,0.1,1
          d,A,2000-01-01,2.5,40,0.1,1
          d,A,2000-01-01,2.5,45,0.1,1
          d,A,2000-01-01,7.5,15,0.1,1
          d,A,2000-01-01,7.5,20,0.1,1
          d,A,2000-01-01,7.5,25,0.1,1
          d,A,2000-01-01,7.5,30,0.1,1
          d,A,2000-01-01,7.5,35,0.1,1
          d,A,2000-01-01,7.5,40,0.1,1
          d,A,2000-01-01,7.5,45,0.1,1
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,judge_id
          d,A,2000-01-01,A
      - input: ref('int_evaluated_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_from,population
          d,A,2000-01-01,female,15,100
          d,A,2000-01-01,female,20,100
          d,A,2000-01-01,female,25,100
          d,A,2000-01-01,female,30,100
          d,A,2000-01-01,female,35,100
          d,A,2000-01-01,female,40,100
          d,A,2000-01-01,female,45,100
          d,A,2000-01-01,female,50,100
          d,A,2000-01-01,female,55,100
      - input: ref('int_prior_life_table')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,evidence,years_back,infant_years,tx
          d,A,2000-01-01,female,table,0.5,0.95,"[59.5,55,50,45,40,35,30,25,20,15,10,5,0]"
          d,A,2000-01-01,female,table,2.5,0.95,"[59.5,55,50,45,40,35,30,25,20,15,10,5,0]"
          d,A,2000-01-01,female,table,7.5,0.95,"[59.5,55,50,45,40,35,30,25,20,15,10,5,0]"
    expect:
      format: csv
      rows: |
        age_from,age_to,children
        0,0,33.25
        0,4,157.5
        5,9,175

  - name: a_cohort_is_followed_across_an_odd_interval
    model: int_cohort_change
    description: >-
      After 7.5 years, those of 0-4 are half of 5-9 and half of 10-14.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,interval_years,is_for_forecast
          1,d,c,2000-01-01,2007-07-01,7.5,true
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,part_id,census_date,is_start,weight,boundary_adjustment
          1,d,A,A,2000-01-01,true,1,none
          1,d,A,A,2007-07-01,false,1,none
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone
          d,A,2000-01-01,c,A,true,false,false,15,1
          d,A,2007-07-01,c,A,true,false,false,15,1
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population
          d,A,2000-01-01,total,both,0,4,100
          d,A,2000-01-01,total,both,5,9,100
          d,A,2000-01-01,total,both,10,14,50
          d,A,2000-01-01,total,both,15,,50
          d,A,2007-07-01,total,both,0,4,1
          d,A,2007-07-01,total,both,5,9,110
          d,A,2007-07-01,total,both,10,14,95
          d,A,2007-07-01,total,both,15,,80
      - input: ref('int_prior_life_table')
        format: csv
        rows: |
          dataset,area_id,census_date,years_back,sex,tx
          d,A,2007-07-01,3.75,both,"[20,15,10,5,0]"
    expect:
      format: csv
      rows: |
        age_from,is_open,earlier,later,survival_ratio
        0,false,100,102.5,1
        5,true,200,127.5,0.5

  - name: a_cohort_that_outgrows_its_mothers_was_missed
    model: int_missed_children
    description: >-
      The children gain a tenth beyond survival, and their mothers nothing. The last census has the
      same dent.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,interval_years,is_for_forecast
          1,d,c,2000-01-01,2010-01-01,10,true
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_workers
          d,A,2000-01-01,false
          d,A,2010-01-01,false
      - input: ref('int_evaluated_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_from,population
          d,A,2000-01-01,both,0,100
          d,A,2000-01-01,both,5,120
          d,A,2010-01-01,both,0,100
          d,A,2010-01-01,both,5,120
      - input: ref('int_cohort_change')
        format: csv
        rows: |
          pair_id,area_id,sex,age_from,earlier,later,survival_ratio
          1,A,both,0,100,108.9,0.99
          1,A,both,20,100,98,0.98
      - {input: ref('int_under_ten'), rows: []}
    expect:
      format: csv
      rows: |
        census_date,age_from,factor,evidence
        2000-01-01,0,1.1,next_census
        2010-01-01,0,1.1,census_before

  - name: chance_and_a_usual_fall_in_births_are_taken_off
    model: int_age_measure
    description: >-
      Whipple's index of 10,000 people may be 6 out by chance. Infants are half of each older age,
      less 0.1 for 2.5 years' fall and 0.06 for chance.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_fine_ages,population,calendar_id
          d,A,2000-01-01,true,20000,c
      - input: ref('int_age_heaping')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,whipple
          d,A,2000-01-01,total,both,150
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population
          d,A,2000-01-01,total,both,0,0,5000
          d,A,2000-01-01,total,both,1,4,40000
      - {input: ref('int_evaluated_count'), rows: []}
      - {input: ref('int_prior_life_table'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        measure,value,excess
        whipple,150,0.44
        few_infants,0.5,0.533053

  - name: older_adults_may_not_grow_while_the_young_shrink
    model: int_cohort_measure
    description: >-
      The gaps of 5 % either way leave no change in coverage that is common to both.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,interval_years,is_for_forecast
          1,d,c,2000-01-01,2005-01-01,5,true
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,is_part
          d,A,2005-01-01,false
      - input: ref('int_cohort_change')
        format: csv
        rows: |
          pair_id,area_id,sex,is_open,evidence,age_from,earlier,later,survival_ratio
          1,A,male,false,table,15,10000,9500,1
          1,A,male,false,table,35,10000,10500,1
      - {input: ref('int_missed_children'), rows: []}
    expect:
      format: csv
      rows: |
        census_date,measure,value,excess
        2000-01-01,adults_grow,1.05,0.018792
        2000-01-01,relative_coverage,1.001252,-0.070003
        2005-01-01,adults_grow,1.05,0.018792
        2005-01-01,relative_coverage,0.998749,-0.070003

  - name: a_part_is_allowed_migration_unless_its_country_has_the_fault
    model: int_diagnosis
    description: >-
      A has the same excess at both censuses, and its country only at the first.
    given:
      - input: ref('int_cohort_measure')
        format: csv
        rows: |
          dataset,area_id,census_date,measure,excess
          d,L,2000-01-01,m,0.08
          d,A,2000-01-01,m,0.04
          d,L,2010-01-01,m,0
          d,A,2010-01-01,m,0.04
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,country_id,is_part,population
          d,L,2000-01-01,L,false,9000000
          d,A,2000-01-01,L,true,1000000
          d,L,2010-01-01,L,false,9000000
          d,A,2010-01-01,L,true,1000000
      - input: ref('census_tests')
        format: csv
        rows: |
          measure,test,doubtful,poor,migration
          m,t,0.03,0.07,0.05
      - {input: ref('int_age_measure'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,census_date,verdict
        L,2000-01-01,poor
        A,2000-01-01,doubtful
        L,2010-01-01,good
        A,2010-01-01,good

  - name: a_sawtooth_is_levelled
    model: int_smoothed_age
    description: >-
      The first and the last closed group have no two neighbours, and stay.
    given:
      - input: ref('int_diagnosis')
        format: csv
        rows: |
          dataset,area_id,census_date,measure,verdict
          d,A,2000-01-01,zigzag,poor
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone
          d,A,2000-01-01,c,A,true,false,false,40,1
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population
          d,A,2000-01-01,total,both,20,24,99
          d,A,2000-01-01,total,both,25,29,399
          d,A,2000-01-01,total,both,30,34,99
          d,A,2000-01-01,total,both,35,39,399
          d,A,2000-01-01,total,both,40,,1
      - {input: ref('int_census_pair'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,factor
        20,1
        25,0.5
        30,2
        35,1
        40,1

  - name: the_oldest_are_held_to_their_share
    model: int_overstated_age
    description: >-
      Nobody dies before 80 and nothing grows, so 75+ should be as many as each group of 50-74.
    given:
      - input: ref('int_smoothed_age')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,factor,is_rough,age_from,counted
          d,A,2000-01-01,male,1,true,40,100
          d,A,2000-01-01,male,1,true,45,100
          d,A,2000-01-01,male,1,true,50,100
          d,A,2000-01-01,male,1,true,55,100
          d,A,2000-01-01,male,1,true,60,100
          d,A,2000-01-01,male,1,true,65,100
          d,A,2000-01-01,male,1,true,70,100
          d,A,2000-01-01,male,1,true,75,160
      - input: ref('int_prior_life_table')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,years_back,evidence,tx
          d,A,2000-01-01,male,7.5,table,"[80,75,70,65,60,55,50,45,40,35,30,25,20,15,10,5,0]"
    expect:
      format: csv
      rows: |
        age_from,factor
        40,1
        45,1
        50,1.1
        55,1.1
        60,1.1
        65,1.1
        70,1.1
        75,0.6875

  - name: births_are_also_those_of_the_mothers_who_were_missed
    model: int_prior_fertility
    description: >-
      250 births to 1,000 counted women, where the census left out 250 more.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_fine_ages,has_sexes,open_age
          d,A,2000-01-01,true,true,80
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('world_pathways')
        format: csv
        rows: |
          coefficient,age_from,value
          today,20,1
      - input: ref('int_event_rate')
        format: csv
        rows: |
          series_id,dataset,event,area_id,residence,first_year,last_year,age_from,age_to,events,exposure,has_exposure,has_ages
          1,d,births,A,total,1990,1999,20,24,250,1000,false,true
      - input: ref('int_event_series')
        format: csv
        rows: |
          series_id
          1
      - input: ref('int_uncounted')
        format: csv
        rows: |
          dataset,area_id,census_date,to_complete
          d,A,2000-01-01,1.25
      - {input: ref('stg_fertility'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
      - {input: ref('int_coverage'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        years_back,births_per_woman
        0.5,0.2
        2.5,0.2
        7.5,0.2
