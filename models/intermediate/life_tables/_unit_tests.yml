unit_tests:
  - name: life_expectancies_are_pooled_by_population
    model: int_life_expectancy_pooled
    description: >-
      (60 x 100 + 72 x 300) / 400 = 69.
    given:
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date
          d,A,2011-03-01
      - input: ref('int_population_group')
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
    expect:
      format: csv
      rows: |
        area_id,residence,life_expectancy
        A,total,69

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
      - input: ref('int_population_group')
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
      - {input: ref('stg_deaths'), rows: []}
      - {input: ref('int_event_life_table'), rows: []}
    expect:
      format: csv
      rows: |
        age_from,width,nlx,radix
        0,1,0.96,100000
        1,4,3.6,100000
        5,,,100000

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
      - {input: ref('int_life_expectancy_modelled'), rows: []}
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
          dataset,area_id,follows_papers
          d,A,false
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
      - {input: ref('int_life_table_given'), rows: []}
      - {input: ref('int_life_expectancy_estimated'), rows: []}
      - {input: ref('int_life_expectancy_pooled'), rows: []}
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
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
    expect:
      format: csv
      rows: |
        life_table_id,sex,life_expectancy
        1,male,60
        2,female,70
        -1,both,64.878049
