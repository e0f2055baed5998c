unit_tests:
  - name: a_small_area_takes_scaled_rates
    model: int_death_rate
    description: >-
      B has no deaths where the rates of A lead to 15, so it takes (0 + 5) / (15 + 5) of them.
    given:
      - input: ref('int_base_event_rate')
        format: csv
        rows: |
          series_id,event,age_from,age_to,events,exposure
          1,deaths,45,49,500,8000
          1,deaths,50,,1000,8000
          2,deaths,45,49,0,80
          2,deaths,50,,0,80
      - input: ref('int_event_series')
        format: csv
        rows: |
          series_id,dataset,event,area_id,first_year,last_year,sex,years_lived,is_small,has_wide_ages
          1,d,deaths,A,2001,2001,male,16000,false,false
          2,d,deaths,B,2001,2001,male,160,true,false
      - {input: ref('int_rate_doubt'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,age_from,rate,method,lender_id
        A,45,0.0625,deaths,
        A,50,0.125,deaths,
        B,45,0.015625,deaths_scaled,A
        B,50,0.03125,deaths_scaled,A

  - name: life_expectancies_are_pooled_by_population
    model: int_life_expectancy_pooled
    description: >-
      (60 x 100 + 72 x 300) / 400 = 69.
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date
          d,A,2011-03-01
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
    expect:
      format: csv
      rows: |
        area_id,age_from,lx,tx
        A,0,1,46.250117
        A,1,0.906253,45.312646
        B,0,1,60
