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
