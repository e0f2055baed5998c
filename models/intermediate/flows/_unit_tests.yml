unit_tests:
  - name: only_moves_across_a_boundary_count
    model: int_flow_balance
    given:
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
          d,A,Root
          d,B,B
          d,B,Root
      - input: ref('int_flow_window')
        format: csv
        rows: |
          dataset,basis,census_date,duration_window,window_to
          d,b,2011-01-01,0-4,4
      - input: ref('int_flow')
        format: csv
        rows: |
          dataset,basis,census_date,origin_id,destination_id,distance,duration_to,migrants
          d,b,2011-01-01,A,B,inter_state,4,30
          d,b,2011-01-01,B,A,inter_state,4,10
          d,b,2011-01-01,A,A,unknown,4,99
          d,b,2011-01-01,A,B,inter_state,9,99
          d,b,2011-01-01,,B,international,4,5
    expect:
      format: csv
      rows: |
        area_id,in_migrants,out_migrants,immigrants
        A,10,30,
        B,30,10,5
        Root,0,0,5

  - name: an_earlier_census_gives_the_base
    model: int_transition_flow
    given:
      - input: ref('int_flow_window')
        format: csv
        rows: |
          dataset,basis,census_date,duration_window,window_to
          d,b,2001-01-01,0-9,9
          d,b,2011-01-01,0-9,9
      - input: ref('int_flow')
        format: csv
        rows: |
          dataset,basis,census_date,origin_id,destination_id,duration_from,duration_to,migrants
          d,b,2001-01-01,A,B,0,9,20
          d,b,2001-01-01,A,B,10,19,8
          d,b,2001-01-01,A,B,20,,2
          d,b,2011-01-01,A,B,0,9,30
          d,b,2011-01-01,A,B,10,,25
    expect:
      format: csv
      rows: |
        migrants,is_approximated,base_migrants,stayers,base_stayers
        20,true,8,10,2
        30,false,20,25,10

  - name: kadi_and_isserman_with_an_elasticity
    model: int_transition
    description: >-
      B's stayers grew fourfold and C's index ninefold; the square roots are 2 and 3.
    overrides:
      vars: {transition_elasticity: 0.5}
    given:
      - input: ref('int_transition_flow')
        format: csv
        rows: |
          dataset,census_date,origin_id,destination_id,migrants,period_years,base_migrants,stayers,base_stayers
          d,2011-01-01,A,B,90,10,10,40,10
          d,2011-01-01,A,C,30,10,10,10,10
      - input: ref('stg_attractiveness')
        format: csv
        rows: |
          dataset,area_id,census_date,attractiveness
          d,B,1991-01-01,5
          d,B,2001-01-01,5
          d,C,1991-01-01,1
          d,C,2001-01-01,9
      - {input: ref('int_base_total'), rows: []}
    expect:
      format: csv
      rows: |
        method,destination_id,implied_migrants
        observed,B,90
        observed,C,30
        no_change,B,60
        no_change,C,60
        kadi,B,80
        kadi,C,40
        isserman,B,30
        isserman,C,90

  - name: unclassified_origins_are_spread
    model: int_region_flow
    description: >-
      8 from neither go 3 to 1 as the classified do.
    given:
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,population
          d,A,2011-01-01,rural,500
          d,A,2011-01-01,urban,500
          d,B,2011-01-01,urban,500
      - input: ref('int_flow_volume')
        format: csv
        rows: |
          dataset,census_date,origin_id,from_residence,destination_id,to_residence,sex,by_residence,recent
          d,2011-01-01,A,rural,B,urban,male,true,30
          d,2011-01-01,A,urban,B,urban,male,true,10
          d,2011-01-01,A,unclassified,B,urban,male,true,8
    expect:
      format: csv
      rows: |
        origin_residence,recent_migrants
        rural,36
        urban,12

  - name: ten_year_flows_are_halved_and_unstated_durations_spread
    model: int_flow_volume
    description: >-
      20 of unstated duration raise 80 by a quarter, and half are recent.
    overrides:
      vars: {unstated_duration: spread}
    given:
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,has_all_ages,has_residence,has_sexes
          d,A,2011-01-01,true,false,true
          d,B,2011-01-01,true,false,true
      - input: ref('int_flow_window')
        format: csv
        rows: |
          dataset,basis,census_date,window_to
          d,last_residence,2011-01-01,9
      - input: ref('int_flow')
        format: csv
        rows: |
          dataset,basis,census_date,origin_id,origin_residence,destination_id,destination_residence,sex,duration,duration_from,duration_to,migrants
          d,last_residence,2011-01-01,A,total,B,total,male,0-9,0,9,80
          d,last_residence,2011-01-01,A,total,B,total,male,not stated,,,20
    expect:
      format: csv
      rows: |
        is_halved,recent,earlier
        true,50,50

  - name: wide_ages_of_migrants_are_split_evenly
    model: int_region_flow_age
    description: >-
      60 migrants aged 0-9 are 30 in each group.
    given:
      - input: ref('int_region_flow')
        format: csv
        rows: |
          dataset,census_date,origin_id,origin_residence,destination_id,destination_residence,sex,recent_migrants
          d,2011-01-01,A,total,B,total,male,65
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,census_date,open_age
          d,2011-01-01,15
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,population
          d,A,2011-01-01,total,male,0,100
          d,A,2011-01-01,total,male,10,40
          d,A,2011-01-01,total,male,15,30
      - input: ref('int_flow_cell')
        format: csv
        rows: |
          dataset,basis,census_date,source_table,origin_id,destination_id,sex,origin_residence,destination_residence,age_kind,age_from,age_to,duration_to,splits,migrants
          d,last_residence,2011-01-01,t,A,B,male,total,total,group,0,9,4,[age],60
          d,last_residence,2011-01-01,t,A,B,male,total,total,group,10,,4,[age],5
    expect:
      format: csv
      rows: |
        has_wide_ages,migrants_by_age,origin_population_by_age
        true,"[30.0, 30.0, 5.0]","[100.0, 0.0, 70.0]"

  - name: rate_is_over_the_pre_migration_population
    model: int_migration_rate
    description: >-
      A held 100 - 10 + 30 before the moves, and B 100 - 30 + 10.
    given:
      - input: ref('int_region_flow_age')
        format: csv
        rows: |
          flow_id,dataset,census_date,origin_id,origin_residence,destination_id,destination_residence,sex,origin_population_by_age
          1,d,2011-01-01,A,total,B,total,male,[100]
          2,d,2011-01-01,B,total,A,total,male,[100]
      - input: ref('int_migration_split')
        format: csv
        rows: |
          flow_id,age_from,migrants
          1,0,30
          2,0,10
    expect:
      format: csv
      rows: |
        origin_id,pre_migration_population,rate_per_5_years
        A,120,0.25
        B,80,0.125

  - name: durations_make_a_window_only_if_none_straddles_its_end
    model: int_flow_window
    description: >-
      0-4 can be summed. 0-9 cannot, since 5-14 lies across it.
    given:
      - input: ref('int_flow')
        format: csv
        rows: |
          dataset,basis,census_date,duration,duration_from,duration_to
          d,b,2011-03-01,0-4,0,4
          d,b,2011-03-01,5-14,5,14
          d,b,2011-03-01,15+,15,
    expect:
      format: csv
      rows: |
        duration_window
        0-4
        all
