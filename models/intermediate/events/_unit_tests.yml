unit_tests:
  - name: people_are_read_between_the_censuses
    model: int_event_census
    description: >-
      The middle of 2002 is a quarter of the way from 2000 to 2010. 2020 is too far from any census.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,age_from
          d,A,2002,2002,0
          d,A,2011,2011,0
          d,A,2020,2020,0
      - input: ref('int_census')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,A,2000-01-01,true
          d,A,2010-01-01,true
    expect:
      format: csv
      rows: |
        first_year,census_date,weight
        2002,2000-01-01,0.75
        2002,2010-01-01,0.25
        2011,2010-01-01,1

  - name: deaths_and_people_share_their_ages
    model: int_event_rate
    description: >-
      Deaths at 0 and 1-4 meet people of 0-4, over two years. Ten deaths of unstated age are spread.
    given:
      - input: ref('int_event')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events
          d,deaths,A,2001,2002,total,male,0,0,15
          d,deaths,A,2001,2002,total,male,1,4,5
          d,deaths,A,2001,2002,total,male,5,,80
          d,deaths,A,2001,2002,total,male,,,10
      - input: ref('int_event_census')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,census_date,weight
          d,A,2001,2002,2002-01-01,1
      - input: ref('int_population')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,age_to,population
          d,A,2002-01-01,total,male,group,0,4,1000
          d,A,2002-01-01,total,male,group,5,,9000
    expect:
      format: csv
      rows: |
        age_from,age_to,events,exposure
        0,4,22,2000
        5,,88,18000

  - name: a_small_area_takes_scaled_rates
    model: int_event_life_table
    description: >-
      B has no deaths where the rates of A lead to 15, so it takes (0 + 5) / (15 + 5) of them.
    given:
      - input: ref('int_event_rate')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_from,age_to,events,exposure
          d,deaths,A,2001,2001,total,male,45,49,500,8000
          d,deaths,A,2001,2001,total,male,50,,1000,8000
          d,deaths,B,2001,2001,total,male,45,49,0,80
          d,deaths,B,2001,2001,total,male,50,,0,80
    expect:
      format: csv
      rows: |
        area_id,age_from,nmx
        A,45,0.0625
        A,50,0.125
        B,45,0.015625
        B,50,0.03125

  - name: births_over_women
    model: int_event_fertility
    description: >-
      Each rate is births over years lived. 100 births give no sex ratio.
    given:
      - input: ref('int_event_rate')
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
    expect:
      format: csv
      rows: |
        age_from,age_to,births_per_woman,sex_ratio_at_birth
        15,39,0.125,
        40,44,0,

  - name: events_are_counted_once_and_added_up
    model: int_event
    description: >-
      A's total gives way to its sexes. B has only women beside its total, so the total stands. P
      is not summed, since its parts are split differently.
    given:
      - input: ref('int_event_cell')
        format: csv
        rows: |
          dataset,event,area_id,first_year,last_year,residence,sex,age_kind,events
          d,deaths,A,2010,2010,total,both,all,10
          d,deaths,A,2010,2010,total,male,all,6
          d,deaths,A,2010,2010,total,female,all,4
          d,deaths,B,2010,2010,total,both,all,10
          d,deaths,B,2010,2010,total,female,all,5
      - input: ref('stg_areas')
        format: csv
        rows: |
          dataset,area_id,parent_id
          d,P,
          d,A,P
          d,B,P
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,A,0
          d,B,B,0
          d,P,P,0
          d,A,P,1
          d,B,P,1
    expect:
      format: csv
      rows: |
        area_id,sex,events
        A,male,6
        A,female,4
        B,both,10
