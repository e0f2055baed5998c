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
