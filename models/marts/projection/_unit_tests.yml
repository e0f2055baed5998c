unit_tests:
  - name: a_step_ends_where_the_next_starts
    model: fct_projection_component
    description: >-
      The last step has no account.
    given:
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,region,sex,step,quantity,value
          1,0,0,0,population,100
          1,0,0,0,births,10
          1,0,0,1,population,106
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,base_year
          1,0,2011
    expect:
      format: csv
      rows: |
        year,start_population,births,end_population
        2011,100,10,106

  - name: the_engines_positions_get_their_names
    model: fct_projection
    description: >-
      Step 2 is ten years on. Sexes and levels count from 0.
    given:
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,region,quantity,step,sex,level,by_age
          1,0,population,2,1,1,"[7, 9]"
          1,0,births_by_age,2,,,"[0, 1]"
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,base_year,education_names
          1,0,2011,"[none, primary]"
    expect:
      format: csv
      rows: |
        year,sex,age_from,age_to,education,population
        2021,female,0,4,primary,7
        2021,female,5,9,primary,9

  - name: the_assumed_tfr_is_the_one_that_the_engine_used
    model: fct_projection_assumption
    description: >-
      1.6, times 1.25 for an assumed TFR, scaled by 0.9 to the national TFR, then times a multiplier
      of 1.5.
    given:
      - input: ref('int_projection_fertility')
        format: csv
        rows: |
          run_id,region,step,tfr,multiplier
          1,0,1,1.6,1
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,quantity,step,region,value
          1,fertility_scale,1,,0.9
          1,fertility_factor,1,0,1.25
      - input: ref('int_projection_step')
        format: csv
        rows: |
          run_id,region,sex,step,multiplier_after_scaling,sex_ratio_at_birth,is_sex_ratio_assumed
          1,0,female,1,1.5,1.05,false
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,base_year
          1,0,2011
      - {input: ref('int_projection_move'), rows: []}
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id
          1,1
      - {input: ref('int_projection_mortality'), rows: []}
      - {input: ref('int_projection_base'), rows: []}
      - {input: ref('int_projection_fertility_age'), rows: []}
      - {input: ref('int_progression_cohort'), rows: []}
      - input: ref('estimate_methods')
      - input: ref('int_fertility')
        format: csv
        rows: |
          fertility_id,method
          1,observed
      - {input: ref('int_fertility_pattern'), rows: []}
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,method
          1,given
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,fertility_id,female_table_id
          1,0,1,1
      - {input: ref('int_sex_ratio_at_birth'), rows: []}
    expect:
      format: csv
      rows: |
        assumption,year,value
        tfr,2016,2.7
        sex_ratio_at_birth,2016,1.05
