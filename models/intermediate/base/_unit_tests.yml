unit_tests:
  - name: arriaga_restores_a_straight_line
    model: int_age_smoothing
    description: >-
      Ten-year totals of 240, 200 and 160 come from groups that fall by 10 each.
    overrides:
      vars: {age_smoothing: arriaga}
    given:
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_from,age_to,population
          d,A,2011-01-01,male,0,4,100
          d,A,2011-01-01,male,5,9,140
          d,A,2011-01-01,male,10,14,100
          d,A,2011-01-01,male,15,19,100
          d,A,2011-01-01,male,20,24,80
          d,A,2011-01-01,male,25,29,80
    expect:
      format: csv
      rows: |
        age_from,factor
        0,1.25
        5,0.821429
        10,1.05
        15,0.95
        20,1.0625
        25,0.9375

  - name: a_ten_year_group_is_halved
    model: int_base_by_age
    description: >-
      The open group stays whole.
    given:
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population_with_unstated
          d,A,2011-01-01,total,male,group,0,9,100
          d,A,2011-01-01,total,male,group,10,,30
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,A,2011-01-01,true
    expect:
      format: csv
      rows: |
        age_from,is_open,population
        0,false,50
        5,false,50
        10,true,30

  - name: uncounted_people_are_added_once
    model: int_uncounted
    description: >-
      The state's 30 include its district's 20, and that has a third of the other 10. The other
      state lists none, so it has its district's.
    given:
      - input: ref('stg_uncounted')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,a,2000-01-01,20
          d,A,2000-01-01,30
          d,b,2000-01-01,10
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,a,2000-01-01,100
          d,A,2000-01-01,300
          d,b,2000-01-01,100
          d,B,2000-01-01,100
          d,Land,2000-01-01,400
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,a,a,0
          d,a,A,1
          d,a,Land,2
          d,A,A,0
          d,A,Land,1
          d,b,b,0
          d,b,B,1
          d,b,Land,2
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,uncounted,to_complete
        a,23.333333,1.233333
        A,30,1.1
        b,10,1.1
        B,10,1.1
        Land,40,1.1

  - name: unstated_age_is_spread_pro_rata
    model: int_base_count
    description: >-
      20 of unstated age raise 80 of stated age by a quarter.
    given:
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2011-03-01,total,male,group,0,0,10
          d,A,2011-03-01,total,male,group,1,4,30
          d,A,2011-03-01,total,male,group,5,,40
          d,A,2011-03-01,total,male,unstated,,,20
      - {input: ref('int_population_split'), rows: []}
      - {input: ref('int_adjustment'), rows: []}
      - {input: ref('int_area'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,age_to,population,population_with_unstated
        0,0,10,12.5
        1,4,30,37.5
        5,,40,50
        ,,20,

  - name: levels_are_mapped_and_summed_to_a_whole_that_they_make_up
    model: int_education
    description: >-
      Two labels are one level. The parts hold all of P's 60 people, but only 60 of Land's 100.
    given:
      - input: ref('int_count_revised')
        format: csv
        rows: |
          dataset,source_table,census_date,residence,sex,age_kind,area_id,education,population
          d,t,2011-03-01,total,both,all,A,illiterate,10
          d,t,2011-03-01,total,both,all,A,none,20
          d,t,2011-03-01,total,both,all,A,total,30
          d,t,2011-03-01,total,both,all,B,none,10
          d,t,2011-03-01,total,both,all,B,madrasa,20
      - input: ref('education_levels')
        format: csv
        rows: |
          label,education,education_rank
          illiterate,no_education,1
          none,no_education,1
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,census_date,area_id,population
          d,2011-03-01,A,30
          d,2011-03-01,B,30
          d,2011-03-01,P,60
          d,2011-03-01,Land,100
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,P,1
          d,B,P,1
          d,A,Land,2
          d,B,Land,2
      - {input: ref('stg_population'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,education,education_rank,population
        A,no_education,1,30
        B,no_education,1,10
        B,madrasa,,20
        P,no_education,1,40
        P,madrasa,,20

  - name: rates_follow_the_people_of_the_base
    model: int_base_event_rate
    description: >-
      The base has 150 people where 100 were counted, and a tenth were left out. They live two
      years. The deaths' own years lived stay, and so do the women whom the census asked of births.
    given:
      - input: ref('int_event_rate')
        format: csv
        rows: |
          series_id,dataset,event,area_id,first_year,last_year,residence,people_sex,blocked,age_from,events,exposure,has_exposure
          1,d,births,A,2010,2011,total,female,1,0,20,200,false
          2,d,deaths,A,2010,2011,total,female,1,0,5,77,true
          3,d,births,A,2011,2011,total,female,1,0,9,100,false
      - input: ref('int_event_series')
        format: csv
        rows: |
          series_id
          1
          2
          3
      - input: ref('int_event_census')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,census_date,part_id,weight
          d,births,A,2010,2011,2011-01-01,A,1
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2011-01-01,total,female,group,0,4,150
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,to_complete
          d,A,2011-01-01,1.1
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
      - input: ref('stg_births')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,mothers_age_at
          d,A,2011,2011,census
    expect:
      format: csv
      rows: |
        event,events,exposure
        births,20,330
        deaths,5,77
        births,9,100

  - name: an_area_that_its_parts_make_up_is_their_sum
    model: int_adjusted_part
    description: >-
      B has no ages, so the whole corrects its own.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,population,has_all_ages,has_sexes
          d,L,2000-01-01,200,true,true
          d,A,2000-01-01,100,true,true
          d,B,2000-01-01,100,false,true
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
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
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,part_id,has_ages
        L,A,false
        L,B,false

  - name: the_rest_make_up_what_a_whole_is_short_of
    model: int_coverage
    description: >-
      The whole of 200 should be 250, and A missed nobody.
    given:
      - input: ref('stg_coverage')
        format: csv
        rows: |
          dataset,area_id,census_date,sheet_id,source_row,residence,sex,age_kind,undercount
          d,L,2000-01-01,0,2,total,both,all,0.2
          d,A,2000-01-01,0,3,total,both,all,0
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2000-01-01,total,male,group,0,,100
          d,B,2000-01-01,total,male,group,0,,100
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,area_level
          d,L,0
          d,A,1
          d,B,1
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,L,L,0
          d,A,A,0
          d,A,L,1
          d,B,B,0
          d,B,L,1
      - {input: ref('int_population_split'), rows: []}
      - {input: ref('int_adjusted_part'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,people
        A,0
        B,50

  - name: a_small_area_takes_its_judges_corrections
    model: int_correction
    description: >-
      Those of 5-9 lose no more than the 9.9 children that those of 0-4 gain.
    given:
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id,judge_id,has_fine_ages,has_sexes,has_workers,open_age,to_everyone,country_id
          d,L,2000-01-01,c,L,true,false,false,80,1,L
          d,A,2000-01-01,c,L,true,false,false,80,1,L
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2000-01-01,total,male,group,0,4,7
          d,A,2000-01-01,total,male,group,5,9,7
          d,A,2000-01-01,total,male,group,12,12,7
      - input: ref('int_overstated_age')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_from,age_to,counted,factor
          d,L,2000-01-01,both,10,14,100,0.9
      - input: ref('int_missed_children')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_from,counted,factor
          d,L,2000-01-01,both,0,99,1.1
          d,L,2000-01-01,both,5,199,0.8
      - input: ref('int_diagnosis')
        format: csv
        rows: |
          dataset,area_id,census_date,measure,verdict
          d,L,2000-01-01,missed_children,poor
      - input: ref('int_age_profile')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,age_to,population
          d,L,2000-01-01,total,both,0,4,99
          d,L,2000-01-01,total,both,5,9,199
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,L,L,0
          d,A,A,0
          d,A,L,1
          d,B,B,0
          d,B,L,1
      - {input: ref('int_population_split'), rows: []}
    expect:
      format: csv
      rows: |
        age_key,step,share,lender_id
        0,children,0.1,L
        5,children,-0.0495,L
        12,smoothing,-0.1,L

  - name: smoothing_keeps_the_total_and_a_whole_takes_its_parts_sum
    model: int_adjustment
    description: >-
      A tenth are added first. Shares of -0.1 and 0.3 would add a tenth more, which is taken off.
    given:
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2000-01-01,total,male,group,10,14,100
          d,A,2000-01-01,total,male,group,15,19,100
          d,L,2000-01-01,total,male,group,10,14,100
          d,L,2000-01-01,total,male,group,15,19,100
      - input: ref('int_uncounted')
        format: csv
        rows: |
          dataset,area_id,census_date,to_complete
          d,A,2000-01-01,1.1
      - input: ref('int_correction')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,step,age_key,share
          d,A,2000-01-01,total,male,smoothing,10,-0.1
          d,A,2000-01-01,total,male,smoothing,15,0.3
      - input: ref('int_adjusted_part')
        format: csv
        rows: |
          dataset,area_id,census_date,part_id,has_ages
          d,L,2000-01-01,A,true
      - {input: ref('int_population_split'), rows: []}
      - {input: ref('int_coverage'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,age_key,uncounted,smoothing
        A,10,10,-20
        A,15,10,20
        L,10,10,-20
        L,15,10,20

  - name: the_adjusted_basis_has_its_uncounted_people_already
    model: int_base_total
    description: >-
      So nothing adds them twice.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date
          d,A,2000-01-01
          e,A,2000-01-01
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,A,2000-01-01,100
          e,A,2000-01-01,110
      - input: ref('int_uncounted')
        format: csv
        rows: |
          dataset,area_id,census_date,uncounted,to_complete
          d,A,2000-01-01,10,1.1
          e,A,2000-01-01,10,1.1
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,count_basis
          d,A,counted
          e,A,adjusted
      - {input: ref('int_area_ancestor'), rows: []}
    expect:
      format: csv
      rows: |
        dataset,uncounted,to_complete
        d,10,1.1
        e,,1

  - name: a_var_overrides_the_datasets_basis
    model: int_area
    description: >-
      The dataset asks for its counts as they are.
    overrides:
      vars: {basis: adjusted}
    given:
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('stg_datasets')
        format: csv
        rows: |
          dataset,basis
          d,counted
      - input: ref('int_calendar')
        format: csv
        rows: |
          dataset,area_id,calendar_id
          d,A,c
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,count_basis
        A,adjusted

  - name: a_survey_of_all_ages_has_found_the_missed_children_already
    model: int_adjustment
    description: >-
      The survey finds 200 people in all. Another 50 children would make 250, so everyone loses a
      fifth.
    given:
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2000-01-01,total,male,group,0,4,50
          d,A,2000-01-01,total,male,group,5,9,50
      - input: ref('int_coverage')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_key,people,is_by_age
          d,A,2000-01-01,total,male,0,50,false
          d,A,2000-01-01,total,male,5,50,false
      - input: ref('int_correction')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,step,age_key,share
          d,A,2000-01-01,total,male,children,0,0.5
      - {input: ref('int_population_split'), rows: []}
      - {input: ref('int_uncounted'), rows: []}
      - {input: ref('int_adjusted_part'), rows: []}
    expect:
      format: csv
      rows: |
        age_key,coverage,children
        0,50,20
        5,50,-20
