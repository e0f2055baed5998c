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
