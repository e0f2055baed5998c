unit_tests:
  - name: a_small_area_takes_scaled_rates
    model: int_death_rate
    description: >-
      B has no deaths where the rates of A lead to 15, so it takes (0 + 5) / (15 + 5) of them. C is
      larger, but another country.
    given:
      - input: ref('int_base_event_rate')
        format: csv
        rows: |
          series_id,event,age_from,age_to,events,exposure
          1,deaths,45,49,500,8000
          1,deaths,50,,1000,8000
          2,deaths,45,49,0,80
          2,deaths,50,,0,80
          3,deaths,45,49,900,90000
          3,deaths,50,,9000,90000
      - input: ref('int_event_series')
        format: csv
        rows: |
          series_id,dataset,event,area_id,first_year,last_year,sex,years_lived,is_small,has_wide_ages
          1,d,deaths,A,2001,2001,male,16000,false,false
          2,d,deaths,B,2001,2001,male,160,true,false
          3,d,deaths,C,2001,2001,male,180000,false,false
      - {input: ref('int_rate_doubt'), rows: []}
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,A,L
          d,B,L
          d,C,C
    expect:
      format: csv
      rows: |
        area_id,age_from,rate,method,lender_id
        A,45,0.0625,deaths,
        A,50,0.125,deaths,
        B,45,0.015625,deaths_scaled,A
        B,50,0.03125,deaths_scaled,A
        C,45,0.01,deaths,
        C,50,0.1,deaths,

  - name: life_expectancies_are_pooled_by_population
    model: int_life_expectancy_pooled
    description: >-
      (60 x 100 + 72 x 300) / 400 = 69.
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,calendar_id
          d,A,2011-03-01,c
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,population
          d,A,2011-03-01,rural,100
          d,A,2011-03-01,urban,300
      - input: ref('int_life_expectancy_known')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,residence,sex,life_expectancy
          d,A,2006,2010,rural,male,60
          d,A,2006,2010,urban,male,72
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_life_expectancy_estimated'), rows: []}
      - input: ref('estimate_methods')
      - {input: ref('int_life_expectancy_modelled'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,residence,life_expectancy
        A,total,69

  - name: share_of_the_elderly
    model: int_mortality_indicator
    description: >-
      Half of ages 60-69 are 65 or over.
    given:
      - input: ref('stg_mortality')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,infant_mortality_rate
          d,A,total,female,2006,2010,30
      - {input: ref('int_life_expectancy_known'), rows: []}
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,age_kind,age_from,age_to,population
          d,A,2011-03-01,total,group,0,59,85
          d,A,2011-03-01,total,group,60,69,10
          d,A,2011-03-01,total,group,70,,5
    expect:
      format: csv
      rows: |
        imr,old
        30,0.1

  - name: person_years_by_five_year_age
    model: int_life_table_group
    description: >-
      The last group has all that is left.
    given:
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,tx
          1,95,4
          1,96,3.2
          1,100,1
    expect:
      format: csv
      rows: |
        age,years
        95,3
        100,1

  - name: both_sexes_are_a_cohort_of_boys_and_girls
    model: int_life_table
    description: >-
      (1.5 x 60 + 70) / 2.5 = 64.
    overrides:
      vars: {default_sex_ratio_at_birth: 1.5}
    given:
      - input: ref('int_life_table_graduated')
        format: csv
        rows: |
          life_table_id,age,tx
          1,0,60
      - input: ref('int_life_table_fitted')
        format: csv
        rows: |
          life_table_id,age,tx
          2,0,70
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,male_table_id,female_table_id
          -1,1,2
    expect:
      format: csv
      rows: |
        life_table_id,tx
        1,60
        2,70
        -1,64

  - name: life_expectancy_by_regression
    model: int_life_expectancy_estimated
    description: >-
      The four known areas lie on e0 = 70 - 0.2 imr + 50 share.
    given:
      - input: ref('int_mortality_indicator')
        format: csv
        rows: |
          dataset,area_id,sex,imr,old,e0
          d,A,female,10,0.1,73
          d,B,female,20,0.04,68
          d,C,female,40,0.08,66
          d,D,female,50,0.02,61
          d,E,female,30,0.06,
    expect:
      format: csv
      rows: |
        area_id,life_expectancy
        E,67

  - name: life_expectancy_is_read_between_model_tables
    model: int_child_mortality
    description: >-
      On a log scale, 20 per 1,000 is midway between 40 and 10.
    given:
      - input: ref('stg_mortality')
        format: csv
        rows: |
          dataset,area_id,sex,infant_mortality_rate
          d,A,female,20
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,patterns
          d,A,world
      - input: ref('world_pathways')
        format: csv
        rows: |
          pathway,sex,value
          child_mortality,female,0.9
      - input: ref('model_life_tables')
        format: csv
        rows: |
          sex,life_expectancy,age_from,nqx
          female,60,0,0.04
          female,80,0,0.01
      - {input: ref('int_children_surviving'), rows: []}
    expect:
      format: csv
      rows: |
        sex,infant_q,model_e0
        female,0.02,70

  - name: child_mortality_gives_the_gap_to_a_known_life_expectancy
    model: int_life_expectancy_modelled
    description: >-
      The model puts A four years under P, which is known to have 67.
    given:
      - input: ref('int_child_mortality')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,model_e0
          d,A,total,male,2010,2010,60
          d,P,total,male,2010,2010,64
      - input: ref('int_life_expectancy_known')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,life_expectancy
          d,P,total,male,2010,2010,67
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,P,2
    expect:
      format: csv
      rows: |
        area_id,life_expectancy
        A,63

  - name: child_mortality_that_no_table_can_have_is_left_out
    model: int_life_expectancy
    description: >-
      If a fifth die as infants, a life expectancy of 80 needs the rest to live to 100.
    given:
      - input: ref('int_life_expectancy_known')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,life_expectancy
          d,A,total,male,2010,2010,50
          d,B,total,male,2010,2010,80
      - input: ref('int_child_mortality')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,infant_q,given_q
          d,A,total,male,2010,2010,0.2,0.2
          d,B,total,male,2010,2010,0.2,0.2
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
          d,B
      - {input: ref('int_life_table_abridged'), rows: []}
      - {input: ref('int_life_expectancy_estimated'), rows: []}
      - {input: ref('int_life_expectancy_pooled'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
      - input: ref('estimate_methods')
      - {input: ref('int_life_expectancy_modelled'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,infant_q
        A,0.2
        B,

  - name: the_sexes_are_combined_by_their_births
    model: int_life_table_source
    description: >-
      (1.05 x 60 + 70) / 2.05.
    given:
      - input: ref('int_life_expectancy_known')
        format: csv
        rows: |
          life_table_id,sex,life_expectancy
          1,male,60
          2,female,70
      - {input: ref('int_life_expectancy'), rows: []}
      - {input: ref('stg_areas'), rows: []}
      - {input: ref('stg_waivers'), rows: []}
    expect:
      format: csv
      rows: |
        life_table_id,sex,life_expectancy
        1,male,60
        2,female,70
        -1,both,64.878049

  - name: death_rates_make_a_table_unless_one_is_given
    model: int_life_table_abridged
    description: >-
      Infants live 0.053 + 2.8 x 0.1 of their year, so q = 0.1 / (1 + 0.667 x 0.1). The open group
      lives 1 / 0.02.
    given:
      - input: ref('int_death_rate')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,residence,sex,age_from,age_to,rate
          d,A,2001,2001,total,female,0,0,0.1
          d,A,2001,2001,total,female,1,,0.02
          d,B,2001,2001,total,female,0,,0.5
      - input: ref('int_life_table_given')
        format: csv
        rows: |
          life_table_id,dataset,area_id,first_year,last_year,residence,sex,education,age_from,lx,tx
          1,d,B,2001,2001,total,female,total,0,1,60
      - {input: ref('stg_mortality'), rows: []}
      - {input: ref('int_death_rate_corrected'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,age_from,lx,tx
        A,0,1,46.250117
        A,1,0.906253,45.312646
        B,0,1,60

  - name: deaths_between_two_years_lie_on_a_line
    model: int_death_distribution
    description: >-
      The younger groups are empty, so no completeness follows.
    given:
      - input: ref('int_base_event_rate')
        format: csv
        rows: |
          dataset,area_id,event,residence,sex,age_from,series_id,first_year,last_year,events
          d,A,deaths,total,male,65,1,2000,2000,10
          d,A,deaths,total,male,65,2,2010,2010,30
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,is_for_forecast
          1,d,2000-09-01,2010-09-01,true
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,population
          d,A,2000-09-01,total,male,65,500
          d,A,2010-09-01,total,male,65,600
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,open_age
          d,A,2000-09-01,65
          d,A,2010-09-01,65
      - {input: ref('int_rate_doubt'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,deaths,start_population,end_population,refusal
        65,20,500,600,empty_group

  - name: half_the_deaths_of_a_stationary_people_are_half_complete
    model: int_completeness
    description: >-
      With no growth, as many die above an age as reach it: 600, 300, 150, 50 and 10 a year from age
      5.
    overrides:
      vars: {growth_balance_ages: 5-20, extinct_generations_ages: 5-20}
    given:
      - input: ref('int_death_distribution')
        format: csv
        rows: |
          pair_id,area_id,sex,years,age_from,is_open,start_population,end_population,deaths
          1,A,male,10,0,false,4500,4500,0
          1,A,male,10,5,false,2000,2000,150
          1,A,male,10,10,false,1125,1125,75
          1,A,male,10,15,false,500,500,50
          1,A,male,10,20,false,125,125,20
          1,A,male,10,25,true,20,20,5
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,interval_years,is_for_forecast
          1,d,c,2000-01-01,2010-01-01,10,true
      - input: ref('int_evaluated_census')
        format: csv
        rows: |
          dataset,area_id,census_date,judge_id
          d,A,2010-01-01,A
      - input: ref('int_prior_life_table')
        format: csv
        rows: |
          dataset,area_id,census_date,years_back,sex,evidence,tx
          d,A,2010-01-01,5,male,table,"[30,25,20,15,10,5,0]"
      - {input: ref('bennett_horiuchi'), rows: []}
    expect:
      format: csv
      rows: |
        method,first_age,last_age,completeness,relative_coverage
        ggb,5,20,0.5,1
        seg,5,20,0.5,
        ggb_seg,5,20,0.5,1
        ggb,15,20,,
        seg,15,20,,
        ggb_seg,15,20,,

  - name: deaths_are_short_only_if_all_three_methods_say_so
    model: int_death_registration
    description: >-
      B has too few deaths, and goes by the whole.
    given:
      - input: ref('int_completeness')
        format: csv
        rows: |
          pair_id,sex,is_chosen,area_id,completeness,adult_deaths
          1,male,true,L,0.6,900
          1,male,true,L,0.7,900
          1,male,true,L,0.8,900
          1,male,true,A,0.6,900
          1,male,true,A,0.7,900
          1,male,true,A,0.95,900
          1,male,true,B,1,9
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,L,L,0
          d,A,A,0
          d,A,L,1
          d,B,B,0
          d,B,L,1
      - {input: ref('int_evaluated_census'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,completeness,is_deficient,lender_id
        L,0.7,true,
        A,0.7,false,
        B,0.7,true,L

  - name: adults_rates_are_raised_and_childrens_are_at_least_the_models
    model: int_death_rate_corrected
    description: >-
      The corrected hazard from 15 to 60 is 0.45, halfway between the two models, whose infants die
      at 0.04 and 0.2.
    given:
      - input: ref('int_death_rate')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,residence,sex,age_from,age_to,rate
          d,A,2005,2005,total,male,0,0,0.01
          d,A,2005,2005,total,male,15,59,0.005
      - input: ref('int_death_registration')
        format: csv
        rows: |
          pair_id,area_id,sex,completeness,is_deficient
          1,A,male,0.5,true
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,interval_years,is_for_forecast
          1,d,c,2000-01-01,2010-01-01,10,true
      - input: ref('model_life_tables')
        format: csv
        rows: |
          sex,life_expectancy,age_from,nqx,nax
          male,70,0,0.04,1
          male,70,15,0.259181779,2
          male,50,0,0.2,1
          male,50,15,0.451188364,2
      - {input: ref('int_death_distribution'), rows: []}
      - {input: ref('int_rate_doubt'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,rate,method
        0,0.12,deaths_corrected
        15,0.01,deaths_corrected

  - name: the_share_dead_becomes_a_chance_of_dying
    model: int_children_surviving
    description: >-
      P(1)/P(2) is 0.2 and P(2)/P(3) is 0.5, so a tenth dead is multiplied by 1.1.
    given:
      - input: ref('int_parity_count')
        format: csv
        rows: |
          dataset,part_id,census_date,residence,is_ever_married,age_from,women,children,surviving
          d,A,2000-01-01,total,false,15,100,20,20
          d,A,2000-01-01,total,false,20,100,100,95
          d,A,2000-01-01,total,false,25,100,200,180
      - input: ref('trussell_coefficients')
        format: csv
        rows: |
          family,age_from,child_age,a,b,c,e,f,g
          west,25,3,1,1,-0.2,1,5,4
      - input: ref('coale_demeny_children')
        format: csv
        rows: |
          family,q3,q5
          west,0.1,0.12
          west,0.2,0.24
    expect:
      format: csv
      rows: |
        age_from,q,reference_year,under_five_q,is_headline
        25,0.11,1996,0.132,true
