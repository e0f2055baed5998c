unit_tests:
  - name: births_over_women
    model: int_fertility_supplied
    description: >-
      Each rate is births over years lived. 100 births give no sex ratio.
    given:
      - input: ref('int_base_event_rate')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events,exposure
          d,births,A,2001,2001,total,both,15,39,100,800
          d,births,A,2001,2001,total,both,40,44,0,400
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,events,male_events,female_events
          d,births,A,2001,2001,total,100,60,40
      - {input: ref('stg_fertility'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,age_to,births_per_woman,sex_ratio_at_birth
        15,39,0.125,
        40,44,0,

  - name: growth_is_borrowed_from_the_parent
    model: int_growth_rate
    description: >-
      ln(2) / 10.
    given:
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,population
          d,P,2001-01-01,total,100
          d,P,2011-01-01,total,200
          d,A,2011-01-01,total,50
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,start_date,end_date,interval_years
          1,2001-01-01,2011-01-01,10
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,is_start,part_id,weight
          1,d,P,2001-01-01,true,P,1
          1,d,P,2011-01-01,false,P,1
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,P,1
    expect:
      format: csv
      rows: |
        area_id,growth_rate,growth_lender_id
        A,0.069315,P

  - name: constant_rate_is_recovered_and_omission_flagged
    model: int_parity_fertility
    description: >-
      Parities of a rate of 0.1 from age 15; the oldest women then report fewer children than their
      cohort had.
    given:
      - input: ref('int_parity')
        format: csv
        rows: |
          dataset,area_id,residence,start_date,end_date,cohort_years,age_from,start_parity,end_parity
          d,A,total,2001-01-01,2011-01-01,10,15,0.25,0.25
          d,A,total,2001-01-01,2011-01-01,10,20,0.75,0.75
          d,A,total,2001-01-01,2011-01-01,10,25,1.25,1.25
          d,A,total,2001-01-01,2011-01-01,10,30,1.75,1.75
          d,A,total,2001-01-01,2011-01-01,10,35,2.25,2.25
          d,A,total,2001-01-01,2011-01-01,10,40,2.75,2.75
          d,A,total,2001-01-01,2011-01-01,10,45,3.25,2
    expect:
      format: csv
      rows: |
        age_from,parity_increment,births_per_woman,is_adjusted
        15,0.25,0.1,false
        20,0.75,0.1,false
        25,1,0.1,false
        30,1,0.1,false
        35,1,0.116667,false
        40,1,0,true
        45,-0.25,0,true

  - name: tfrs_are_pooled_by_women
    model: int_fertility_pooled
    description: >-
      (4 x 100 + 2 x 300) / 400 = 2.5.
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id
          d,A,2011-03-01,c
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,population
          d,A,2011-03-01,rural,female,20,100
          d,A,2011-03-01,urban,female,20,300
          d,A,2011-03-01,urban,female,60,900
      - input: ref('int_fertility_supplied')
        format: csv
        rows: |
          dataset,area_id,residence,education,first_year,last_year,tfr
          d,A,rural,total,2006,2010,4
          d,A,urban,total,2006,2010,2
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_fertility_schedule'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,residence,tfr
        A,total,2.5

  - name: a_wide_group_serves_each_of_its_parts
    model: int_fertility_given
    description: >-
      15-24 fills two groups, and one single age a fifth of one.
    given:
      - input: ref('int_fertility_supplied')
        format: csv
        rows: |
          dataset,area_id,age_from,age_to,births_per_woman
          d,A,15,24,0.1
          d,A,25,25,0.2
    expect:
      format: csv
      rows: |
        age_from,births_per_woman
        15,0.1
        20,0.1
        25,0.04
        30,0
        35,0
        40,0
        45,0

  - name: tfr_from_the_women_of_the_time
    model: int_reverse_fertility
    description: >-
      Women aged 20-24 were the mean of 500 and 240 / 0.8, so 100 births a year are a TFR of 1.25.
    given:
      - input: ref('int_reverse_birth')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,method,first_year,last_year,years_before_census,male_births,female_births,life_table_id
          d,A,2011-03-01,total,m,2006,2010,2.5,60,40,1
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_fertility_pattern')
        format: csv
        rows: |
          schedule_id,dataset,area_id,residence,sex,first_year,last_year
          1,d,A,total,female,2006,2010
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,age_from,share_of_tfr
          1,20,1
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,is_open,population
          d,A,2011-03-01,total,female,20,false,500
          d,A,2011-03-01,total,female,25,false,240
          d,A,2011-03-01,total,male,25,false,1260
      - input: ref('int_growth_rate')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,growth_rate
          d,A,2011-03-01,total,0
      - input: ref('int_life_table_group')
        format: csv
        rows: |
          life_table_id,age,years
          1,20,5
          1,25,4
    expect:
      format: csv
      rows: |
        tfr,sex_ratio_at_birth,male_birth_rate_per_1000
        1.25,1.5,30

  - name: by_life_table_and_variable_r
    model: int_net_maternity
    description: >-
      0.2 / 2 x 4.5 years; and exp(5 r0 + 2.5 r5) = 4^0.5 x 16^0.25.
    given:
      - input: ref('int_reproduction_period')
        format: csv
        rows: |
          period_id,pair_id,area_id,residence
          1,1,A,total
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,interval_years
          1,10
      - input: ref('int_pair_women')
        format: csv
        rows: |
          pair_id,area_id,residence,age_from,start_women,end_women
          1,A,total,0,100,400
          1,A,total,5,100,1600
      - input: ref('int_reproduction_fertility')
        format: csv
        rows: |
          period_id,age_from,births_per_woman,relative_fertility
          1,5,0.2,1
      - input: ref('int_reproduction_life_table')
        format: csv
        rows: |
          period_id,life_table_ids,sex_ratio_at_birth
          1,[1],1
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - input: ref('int_life_table_group')
        format: csv
        rows: |
          life_table_id,age,years
          1,5,4.5
    expect:
      format: csv
      rows: |
        net_maternity,net_maternity_star
        0.45,4

  - name: mean_parities
    model: int_parity
    description: >-
      Children over women, at each census.
    given:
      - input: ref('int_parity_count')
        format: csv
        rows: |
          dataset,part_id,residence,census_date,age_from,women,children
          d,A,total,2001-01-01,15,10,20
          d,A,total,2011-01-01,15,20,30
          d,A,total,2001-01-01,20,10,20
          d,A,total,2011-01-01,20,20,30
          d,A,total,2001-01-01,25,10,20
          d,A,total,2011-01-01,25,20,30
          d,A,total,2001-01-01,30,10,20
          d,A,total,2011-01-01,30,20,30
          d,A,total,2001-01-01,35,10,20
          d,A,total,2011-01-01,35,20,30
          d,A,total,2001-01-01,40,10,20
          d,A,total,2011-01-01,40,20,30
          d,A,total,2001-01-01,45,10,20
          d,A,total,2011-01-01,45,20,30
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_pair_area'), rows: []}
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,calendar_id
          d,A,c
      - {input: ref('stg_boundary_changes'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,cohort_years,start_parity,end_parity
        15,10,2,1.5
        20,10,2,1.5
        25,10,2,1.5
        30,10,2,1.5
        35,10,2,1.5
        40,10,2,1.5
        45,10,2,1.5

  - name: women_on_the_later_boundaries
    model: int_pair_women
    description: >-
      A took half of Old. The open group is left out.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,has_all_ages,is_successive,is_unsplit_by_sex,interval_years
          1,d,true,true,false,10
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,is_start,part_id,weight
          1,d,A,2001-01-01,true,Old,0.5
          1,d,A,2011-01-01,false,A,1
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,is_open,population
          d,Old,2001-01-01,total,female,0,false,200
          d,A,2011-01-01,total,female,0,false,200
          d,A,2011-01-01,total,female,5,true,0
          d,A,2011-01-01,total,male,0,false,999
    expect:
      format: csv
      rows: |
        age_from,start_women,end_women
        0,100,200

  - name: women_double_in_ten_years
    model: int_women_growth
    description: >-
      ln(2) / 10.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,has_all_ages,is_successive,is_unsplit_by_sex,interval_years
          1,d,true,true,false,10
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,is_start,part_id,weight
          1,d,A,2001-01-01,true,Old,0.5
          1,d,A,2011-01-01,false,A,1
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,is_open,population
          d,Old,2001-01-01,total,female,0,false,200
          d,A,2011-01-01,total,female,0,false,200
          d,A,2011-01-01,total,female,5,true,0
          d,A,2011-01-01,total,male,0,false,999
    expect:
      format: csv
      rows: |
        observed_growth_rate
        0.069315

  - name: fertility_is_averaged_over_the_period
    model: int_reproduction_fertility
    description: >-
      Eight years at a TFR of 3 and two at 2 are 2.8.
    given:
      - input: ref('int_reproduction_period')
        format: csv
        rows: |
          period_id,dataset,area_id,residence,first_year,last_year
          1,d,A,total,2001,2010
      - input: ref('int_fertility')
        format: csv
        rows: |
          dataset,area_id,residence,education,method,schedule_id,first_year,last_year,tfr
          d,A,total,total,observed,1,1999,2008,3
          d,A,total,total,observed,1,2009,2013,2
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,age_from,share_of_tfr
          1,25,1
      - {input: ref('int_fertility_pattern'), rows: []}
    expect:
      format: csv
      rows: |
        births_per_woman,fertility_method
        0.56,observed

  - name: rural_and_urban_parities_add_up
    model: int_parity_count
    description: >-
      Single ages join their five-year group.
    given:
      - input: ref('stg_parities')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,age_from,women,children_ever_born
          d,A,2011-01-01,rural,20,10,15
          d,A,2011-01-01,rural,21,20,30
          d,A,2011-01-01,urban,20,10,5
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_checks_passed'), rows: []}
    expect:
      format: csv
      rows: |
        residence,age_from,women,children
        rural,20,30,45
        urban,20,10,5
        total,20,40,50

  - name: shares_of_the_tfr
    model: int_fertility_schedule
    description: >-
      Rates of 0.1 and 0.3.
    given:
      - input: ref('int_fertility_given')
        format: csv
        rows: |
          dataset,area_id,age_from,births_per_woman
          d,A,20,0.1
          d,A,25,0.3
      - {input: ref('int_parity_fertility'), rows: []}
      - {input: ref('reference_fertility'), rows: []}
      - {input: ref('int_area'), rows: []}
      - {input: ref('world_pathways'), rows: []}
      - {input: ref('int_pf_fertility'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,share_of_tfr
        20,0.25
        25,0.75

  - name: children_are_revived_to_births
    model: int_reverse_birth
    description: >-
      Each birth a year leaves 4.5 children aged 0-4.
    overrides:
      vars: {max_borrow_years: 20}
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages,has_sexes
          d,A,2011-03-01,true,true
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population_with_unstated
          d,A,2011-03-01,total,male,group,0,4,495
          d,A,2011-03-01,total,female,group,0,4,450
          d,A,2011-03-01,total,male,group,5,,1000
          d,A,2011-03-01,total,female,group,5,,1000
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,dataset,area_id,residence,sex,first_year,last_year
          1,d,A,total,both,2006,2010
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,tx
          1,0,60
          1,5,55.5
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
    expect:
      format: csv
      rows: |
        method,first_year,last_year,male_births,female_births
        reverse_survival_0_4,2006,2010,110,100

  - name: sex_ratios_are_boys_per_girl
    model: int_sex_ratio_at_birth
    description: >-
      800 girls to 1,000 boys is 1.25. Under 1,000 children are too few to tell.
    given:
      - {input: ref('int_fertility_supplied'), rows: []}
      - input: ref('int_reverse_fertility')
        format: csv
        rows: |
          dataset,area_id,children,sex_ratio_at_birth,method
          d,A,999,1.1,reverse_survival_0_4
      - input: ref('reference_fertility')
        format: csv
        rows: |
          country,area,measure,value
          C,a,girls_per_1000_boys,800
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,reference_country,reference_name
          d,A,C,a
      - input: ref('estimate_methods')
    expect:
      format: csv
      rows: |
        area_id,sex_ratio_at_birth,method
        A,1.25,reference

  - name: a_total_fertility_rate_is_five_times_the_sum_of_the_rates
    model: int_fertility
    description: >-
      5 x (0.1 + 0.3), and 0.1 x 200 + 0.3 x 100 births a year.
    given:
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,method,births_per_woman,women
          1,observed,0.1,200
          1,observed,0.3,100
      - {input: ref('int_fertility_supplied'), rows: []}
      - {input: ref('int_fertility_pooled'), rows: []}
      - {input: ref('reference_fertility'), rows: []}
      - {input: ref('int_area'), rows: []}
      - {input: ref('int_fertility_pattern'), rows: []}
      - {input: ref('int_reverse_fertility'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
      - input: ref('estimate_methods')
      - {input: ref('stg_areas'), rows: []}
      - {input: ref('stg_waivers'), rows: []}
    expect:
      format: csv
      rows: |
        tfr,births_per_year,evidence
        2,50,stated

  - name: each_half_of_a_period_has_its_life_table
    model: int_reproduction_life_table
    description: >-
      The halves of 2001-2010 centre on 2003 and 2008.
    given:
      - input: ref('int_reproduction_period')
        format: csv
        rows: |
          period_id,dataset,area_id,residence,first_year,last_year
          1,d,A,total,2001,2010
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,dataset,area_id,residence,sex,first_year,last_year,life_expectancy
          1,d,A,total,female,2003,2003,60
          2,d,A,total,female,2008,2008,64
          3,d,A,total,female,2005,2006,99
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - {input: ref('int_sex_ratio_at_birth'), rows: []}
    expect:
      format: csv
      rows: |
        life_table_ids,female_life_expectancy,sex_ratio_at_birth
        "[1, 2]",62,1.05

  - name: a_period_lies_between_censuses_or_has_fertility_of_its_own
    model: int_reproduction_period
    description: >-
      Censuses in March give the years 2001 to 2010. The rates of 2005 lie within them.
    given:
      - input: ref('int_fertility')
        format: csv
        rows: |
          dataset,area_id,residence,education,method,first_year,last_year,evidence
          d,A,total,total,observed,2005,2005,stated
          d,A,total,total,observed,2015,2015,stated
      - input: ref('int_pair_women')
        format: csv
        rows: |
          pair_id,area_id,residence
          1,A,total
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,calendar_id
          1,d,2001-03-01,2011-03-01,c
      - {input: ref('int_base_by_age'), rows: []}
      - {input: ref('int_area'), rows: []}
    expect:
      format: csv
      rows: |
        first_year,last_year,pair_id
        2001,2010,1
        2015,2015,

  - name: of_two_censuses_for_the_same_years_the_earlier_comes_first
    model: int_sex_ratio_at_birth
    description: >-
      Those aged 0-4 at one census are those aged 5-9 at the next.
    given:
      - {input: ref('int_fertility_supplied'), rows: []}
      - input: ref('int_reverse_fertility')
        format: csv
        rows: |
          method,census_date,children,sex_ratio_at_birth
          reverse_survival_5_9,2005-10-01,1000,1.07
          reverse_survival_0_4,2000-10-01,1000,1.05
      - {input: ref('reference_fertility'), rows: []}
      - {input: ref('int_area'), rows: []}
      - input: ref('estimate_methods')
    expect:
      format: csv
      rows: |
        sex_ratio_id,sex_ratio_at_birth
        1,1.05
        2,1.07

  - name: parities_twice_the_births_double_them
    model: int_pf_ratio
    description: >-
      A rate of 0.1 gives 0.25 of a child by the middle of 15-19, and 0.5 more in each group. A
      tenth of each rate is moved to the group below.
    given:
      - input: ref('int_parity_count')
        format: csv
        rows: |
          dataset,part_id,census_date,residence,is_ever_married,age_from,women,children,surviving
          d,A,2000-01-01,total,false,15,100,50,
          d,A,2000-01-01,total,false,20,100,150,
          d,A,2000-01-01,total,false,25,100,250,
          d,A,2000-01-01,total,false,30,100,350,
          d,A,2000-01-01,total,false,35,100,450,
          d,A,2000-01-01,total,false,40,100,550,
          d,A,2000-01-01,total,false,45,100,650,
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events
          d,births,A,1999,1999,total,both,15,19,10
          d,births,A,1999,1999,total,both,20,24,10
          d,births,A,1999,1999,total,both,25,29,10
          d,births,A,1999,1999,total,both,30,34,10
          d,births,A,1999,1999,total,both,35,39,10
          d,births,A,1999,1999,total,both,40,44,10
          d,births,A,1999,1999,total,both,45,49,10
      - input: ref('stg_births')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,mothers_age_at
          d,A,1999,1999,census
          d,B,1999,1999,birth
      - input: ref('pf_ratio_coefficients')
        format: csv
        rows: |
          mothers_age_at,age_from,a,b,c,x,y,z
          census,15,2.5,0,0,0.1,0,0
          census,20,2.5,0,0,0.1,0,0
          census,25,2.5,0,0,0.1,0,0
          census,30,2.5,0,0,0.1,0,0
          census,35,2.5,0,0,0.1,0,0
          census,40,2.5,0,0,0.1,0,0
          census,45,2.5,0,0,,,
      - {input: ref('int_event_series'), rows: []}
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
          d,B,B
    expect:
      format: csv
      rows: |
        age_from,cumulated_fertility,factor,rate_at_birth
        15,0.25,2,0.11
        20,0.75,2,0.1
        25,1.25,2,0.1
        30,1.75,2,0.1
        35,2.25,2,0.1
        40,2.75,2,0.1
        45,3.25,2,0.09

  - name: rising_ratios_leave_that_of_20_24
    model: int_pf_fertility
    description: >-
      The country's births are short, so its area's ratio serves too, though it is near 1.
    given:
      - input: ref('int_pf_ratio')
        format: csv
        rows: |
          dataset,area_id,census_date,women,rate_at_birth,factor,factor_20_24,rise
          d,L,2000-01-01,9,0.1,1.3,1.2,0.2
          d,A,2000-01-01,1,0.1,1.05,1.05,0
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_level,country_id
          d,L,0,L
          d,A,1,L
    expect:
      format: csv
      rows: |
        area_id,method,births_per_woman,is_spare
        L,pf_ratio,0.13,true
        L,pf_ratio_20_24,0.12,false
        A,pf_ratio,0.105,false
