unit_tests:
  - name: old_ages_that_drive_the_estimate_are_found
    model: int_migration_finding
    description: >-
      The reverse estimate adds 30 of the 40.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,start_population,end_population
          1,A,1000,1000
      - input: ref('int_net_migration')
        format: csv
        rows: |
          pair_id,area_id,method,survival_ratio,net_forward,net_average
          1,A,life_table,0.1,10,40
    expect:
      format: csv
      rows: |
        check_name,expected,found
        result_old_ages_do_not_dominate,10,40

  - name: a_given_tfr_is_compared_with_that_of_the_children
    model: int_fertility_finding
    description: >-
      4.8 is a fifth over the 4 that was given, and the parts have only their children to go by.
    given:
      - input: ref('int_fertility')
        format: csv
        rows: |
          dataset,area_id,residence,education,method,evidence,first_year,last_year,tfr,children
          d,P,total,total,observed,stated,2008,2008,4,
          d,P,total,total,reverse_survival_0_4,children,2006,2010,4.8,1000
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,A,P
      - input: ref('estimate_methods')
      - {input: ref('int_fertility_pattern'), rows: []}
    expect:
      format: csv
      rows: |
        check_name,expected,found
        result_fertility_sources_agree,4,4.8

  - name: many_men_of_working_age_are_a_finding
    model: int_projection_finding
    description: >-
      300 men to 100 women. Children do not count.
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_projection_run')
        format: csv
        rows: |
          dataset_id
          1
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,dataset,area_id
          1,0,d,A
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,population
          1,0,male,25,300
          1,0,female,45,100
          1,0,female,0,900
    expect:
      format: csv
      rows: |
        check_name,found
        result_workers_may_leave,3

  - name: mortality_out_of_its_range_is_a_finding
    model: int_mortality_finding
    description: >-
      An estimate of 95 is past 92. 70 is more than 12 from 57, and 68 is not.
    given:
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          method,life_expectancy
          regression,95
          regression,80
      - input: ref('int_life_expectancy')
        format: csv
        rows: |
          life_expectancy,e0_of_child_mortality,infant_q
          70,57,0.08
          68,57,0.08
      - input: ref('estimate_methods')
    expect:
      format: csv
      rows: |
        check_name,expected,found
        result_life_expectancy_is_plausible,92,95
        result_child_mortality_fits,57,70

  - name: an_area_is_judged_beside_its_country
    model: int_future_finding
    description: >-
      The country doubles. A keeps its people and so falls to half its share, and B grows with the
      country.
    given:
      - input: ref('int_projection_indicator')
        format: csv
        rows: |
          dataset,scenario,area_id,base_year,year,population
          d,baseline,L,2000,2000,9000
          d,baseline,L,2000,2020,18000
          d,baseline,A,2000,2000,2000
          d,baseline,A,2000,2020,2000
          d,baseline,B,2000,2000,2000
          d,baseline,B,2000,2020,4000
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,L,L
          d,A,L
          d,B,L
      - {input: ref('int_forecast'), rows: []}
      - {input: ref('int_forecast_interval'), rows: []}
      - {input: ref('int_forecast_redrawing'), rows: []}
      - {input: ref('int_census_pair'), rows: []}
    expect:
      format: csv
      rows: |
        check_name,area_id,expected,found
        result_future_is_plausible,A,2000,2000

  - name: a_control_that_is_missed_or_far_is_found
    model: int_year_finding
    description: >-
      Women of 1+ are 50 with the controls, and 1,000 without.
    given:
      - input: ref('int_year_control')
        format: csv
        rows: |
          frame_no,area_no,year,sex,age_from,population,file
          1,1,2020,female,1,60,c.csv
      - input: ref('int_year')
        format: csv
        rows: |
          area_no,year,people,uncontrolled_people
          1,2020,"[1, 2, 3, 50]","[1, 2, 3, 1000]"
      - input: ref('int_year_frame')
        format: csv
        rows: |
          frame_no,open_age
          1,1
      - {input: ref('stg_age_bands'), rows: []}
      - {input: ref('int_year_band'), rows: []}
      - {input: ref('int_year_group'), rows: []}
      - {input: ref('stg_later_changes'), rows: []}
      - {input: ref('int_year_transfer'), rows: []}
      - {input: ref('int_year_redrawn'), rows: []}
      - {input: ref('int_year_area'), rows: []}
    expect:
      format: csv
      rows: |
        check_name,expected,found
        result_controls_are_met,60,50
        result_controls_are_near,1000,60
