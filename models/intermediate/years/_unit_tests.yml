unit_tests:
  - name: the_years_fall_on_the_day_of_the_last_count
    model: int_year_frame
    description: >-
      A count of July 2000 lies half a year past that year's day, so the first year is 2001. One of
      20 January is on the day.
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,calendar_id,area_id,census_date,population,has_ages,has_all_ages,is_unsplit_by_sex,has_coarse_ages,widest_group_years,open_age
          d,L,L,2000-07-01,100,true,true,false,false,5,80
          d,L,L,2005-01-20,100,true,true,false,false,5,80
          d,L,L,2010-01-01,100,true,true,false,false,5,80
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,calendar_id,end_date,open_age,is_latest
          1,d,L,2010-01-01,80,true
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no
          d,L,1
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          horizon,25
      - {input: ref('int_base_count'), rows: []}
    expect:
      format: csv
      rows: |
        count_years,first_year,last_year,open_age
        "[2000.5, 2005.0, 2010.0]",2001,2035,80

  - name: heaped_single_ages_are_grouped
    model: int_year_count
    description: >-
      A is good, but its country heaps. B's country does not.
    given:
      - input: ref('int_year_frame')
        format: csv
        rows: |
          frame_no,dataset,calendar_id,last_date,open_age,first_year,last_year,launch_id,count_dates
          1,d,L,2010-01-01,10,2000,2035,1,"[2000-01-01, 2010-01-01]"
      - input: ref('int_year_area')
        format: csv
        rows: |
          frame_no,dataset,area_id,area_no,is_stored
          1,d,A,1,true
          1,d,B,2,true
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages
          d,A,2010-01-01,true
          d,B,2010-01-01,true
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,age_kind,age_from,age_to,population_with_unstated
          d,A,2010-01-01,group,10,10,10
          d,A,2010-01-01,group,11,11,20
          d,B,2010-01-01,group,10,10,10
          d,B,2010-01-01,group,11,11,20
      - input: ref('int_diagnosis')
        format: csv
        rows: |
          dataset,area_id,census_date,measure,verdict
          d,A,2010-01-01,whipple,good
          d,X,2010-01-01,whipple,poor
          d,Y,2010-01-01,whipple,good
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,country_id
          d,A,1,X
          d,B,2,Y
      - {input: ref('int_year_past'), rows: []}
    expect:
      format: csv
      rows: |
        area_no,age_from,age_to,population
        1,10,11,30
        2,10,10,10
        2,11,11,20

  - name: a_count_without_ages_is_a_control_unless_one_is_given
    model: int_year_control
    description: >-
      The count of 2015 serves, and that of 2020 gives way. The last control cuts the open group.
    given:
      - input: ref('stg_controls')
        format: csv
        rows: |
          dataset,area_id,year,sex,age_from,age_to,population
          d,L,2020,both,,,125
          d,L,2021,both,5,14,9
      - input: ref('int_year_frame')
        format: csv
        rows: |
          frame_no,dataset,calendar_id,last_date,open_age,first_year,last_year,launch_id,count_dates
          1,d,L,2010-01-01,10,2000,2035,1,"[2000-01-01, 2010-01-01]"
      - input: ref('int_year_area')
        format: csv
        rows: |
          frame_no,dataset,area_id,area_no,is_stored
          1,d,L,1,true
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,L,L
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,is_sum_of_areas,has_ages,has_all_ages
          d,L,2015-01-01,false,false,false
          d,L,2020-01-01,false,false,false
      - input: ref('int_base_count')
        format: csv
        rows: |
          dataset,area_id,census_date,sex,age_kind,population
          d,L,2015-01-01,both,all,110
          d,L,2020-01-01,both,all,120
    expect:
      format: csv
      rows: |
        year,population,obstacle
        2015,110,
        2020,125,
        2021,9,ages

  - name: a_change_takes_effect_in_the_first_year_whose_day_is_not_before_it
    model: int_year_transfer
    description: >-
      Years fall on 1 January.
    given:
      - input: ref('stg_later_changes')
        format: csv
        rows: |
          dataset,area_id,former_area_id,census_date,is_year_only
          d,N,L,2015-01-01,false
          d,N,L,2015-01-02,false
      - input: ref('int_year_area')
        format: csv
        rows: |
          frame_no,dataset,area_id,area_no,is_stored
          1,d,L,1,true
          1,d,N,2,true
      - input: ref('int_year_frame')
        format: csv
        rows: |
          frame_no,dataset,calendar_id,last_date,open_age,first_year,last_year,launch_id,count_dates
          1,d,L,2010-01-01,10,2000,2035,1,"[2000-01-01, 2010-01-01]"
    expect:
      format: csv
      rows: |
        year
        2015
        2016

  - name: a_border_moves_for_those_that_hold_only_one_side
    model: int_year_redrawn
    description: >-
      Land holds both A and New, and so does the group Both.
    given:
      - input: ref('int_year_transfer')
        rows: [{dataset: d, year: 2020, former_no: 1, area_no: 2}]
      - {input: ref('int_census_pair'), rows: []}
      - {input: ref('int_pair_change'), rows: []}
      - input: ref('int_area')
        rows: [{dataset: d, area_id: A, area_no: 1}, {dataset: d, area_id: New, area_no: 2}]
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
          d,A,Land
          d,New,New
          d,New,Land
      - input: ref('int_year_group')
        format: csv
        rows: |
          dataset,area_id,group_name,share
          d,A,One,1
          d,Land,Both,0.5
    expect:
      format: csv
      rows: |
        place_id,year,gains
        A,2020,false
        New,2020,true
        Group: One,2020,false
