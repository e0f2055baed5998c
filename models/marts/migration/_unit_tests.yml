unit_tests:
  - name: shares_and_rural_loss
    model: fct_migration_stream
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_level
          d,Root,0
      - input: ref('int_flow')
        format: csv
        rows: |
          dataset,origin_id,destination_id,origin_residence,destination_residence,migrants
          d,A,B,rural,urban,30
          d,A,B,urban,rural,10
          d,A,B,unclassified,urban,60
    expect:
      format: csv
      rows: |
        stream,share_of_streams,net_rural_loss
        rural_urban,0.75,30
        urban_rural,0.25,-10
        unclassified,,0

  - name: reasons_are_not_added_to_their_total
    model: fct_migration_reason
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,B
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,B,B
      - input: ref('int_flow_cell')
        format: csv
        rows: |
          dataset,basis,census_date,source_table,destination_id,reason,splits,migrants
          d,b,2011-01-01,t,B,total,[],40
          d,b,2011-01-01,t,B,work,[reason],30
          d,b,2011-01-01,t,B,marriage,[reason],10
    expect:
      format: csv
      rows: |
        reason,migrants,share_of_reasons
        work,30,0.75
        marriage,10,0.25

  - name: misplaced_migrants_count_once
    model: fct_transition_error
    given:
      - input: ref('int_transition')
        format: csv
        rows: |
          dataset,census_date,method,origin_id,destination_id,implied_migrants,observed_migrants
          d,2011-01-01,no_change,A,B,50,75
          d,2011-01-01,no_change,A,C,50,25
          d,2011-01-01,kadi,A,B,70,75
          d,2011-01-01,kadi,A,C,30,25
    expect:
      format: csv
      rows: |
        method,misplaced_percent,no_change_misplaced_percent
        no_change,25,25
        kadi,5,25

  - name: turnover_and_effectiveness
    model: fct_migration_balance
    given:
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,A,2011-01-01,400
      - input: ref('int_flow_balance')
        format: csv
        rows: |
          dataset,area_id,census_date,window_to,in_migrants,out_migrants
          d,A,2011-01-01,9,30,10
      - input: ref('fct_net_migration_total')
        format: csv
        rows: |
          dataset,area_id,end_date,cohort_years,method,net_average
          d,A,2011-01-01,10,census,18
    expect:
      format: csv
      rows: |
        net_migrants,turnover,net_rate_per_100,effectiveness_percent,net_by_census
        20,40,5,50,18

  - name: total_rate_is_per_100_at_the_start
    model: fct_net_migration_total
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_level
          d,A,1
      - input: ref('int_cohort')
        format: csv
        rows: |
          pair_id,area_id,start_population,end_population
          1,A,200,250
      - input: ref('int_net_migration')
        format: csv
        rows: |
          pair_id,method,area_id,end_population,net_average,is_child_estimate
          1,census,A,200,8,false
          1,census,A,40,2,true
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        net_average,net_average_children,net_rate_per_100,population_not_estimated
        10,2,5,10

  - name: net_rate_is_per_100_at_the_first_census
    model: fct_net_migration
    given:
      - input: ref('int_net_migration')
        format: csv
        rows: |
          pair_id,area_id,start_population,net_average
          1,A,400,-10
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset
          1,d
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        area_id,net_rate_per_100
        A,-2.5

  - name: growth_less_births_plus_deaths
    model: fct_net_migration_vital
    description: >-
      300 - (2 x 25 + 8 x 50) + 10 x 20 = 50.
    given:
      - input: ref('int_census_pair')
        format: csv
        rows: |
          pair_id,dataset,start_date,end_date,interval_years,is_successive
          1,d,2000-01-01,2010-01-01,10,true
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,population
          d,A,2000-01-01,1000
          d,A,2010-01-01,1300
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,A,none
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('int_pair_area')
        format: csv
        rows: |
          pair_id,dataset,area_id,census_date,is_start,part_id,weight
          1,d,A,2000-01-01,true,A,1
          1,d,A,2010-01-01,false,A,1
      - input: ref('int_pair_event')
        format: csv
        rows: |
          pair_id,area_id,event,years,yearly_events
          1,A,births,2,25
          1,A,births,8,50
          1,A,deaths,10,20
      - {input: ref('int_area_ancestor'), rows: []}
      - {input: ref('int_closure'), rows: []}
    expect:
      format: csv
      rows: |
        births,deaths,net_migration,net_rate_per_100
        450,200,50,5

  - name: the_best_method_is_the_first_of_the_seed
    model: fct_net_migration_best
    description: >-
      Vital statistics come before census survival, which says nothing of the whole. A count that
      was moved by a year gives the period its new start.
    given:
      - input: ref('fct_net_migration_total')
        format: csv
        rows: |
          area_id,method,net_average,end_population,dataset,start_date,end_date,cohort_years,shift_years
          A,census,5,60,d,2002-01-01,2011-01-01,10,1
          B,census,-5,40,d,2002-01-01,2011-01-01,10,1
          B,life_table,-4,40,d,2002-01-01,2011-01-01,10,1
          P,census,0,100,d,2002-01-01,2011-01-01,10,1
          P,life_table,3,100,d,2002-01-01,2011-01-01,10,1
      - input: ref('fct_net_migration_vital')
        format: csv
        rows: |
          dataset,area_id,start_date,end_date,net_migration
          d,A,2002-01-01,2011-01-01,7
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,has_countries
          d,A,false
          d,B,false
          d,P,false
      - input: ref('estimate_methods')
    expect:
      format: csv
      rows: |
        area_id,method,net_migrants,start_date
        A,vital,7,2002-01-01
        B,census,-5,2001-01-01
        P,life_table,3,2001-01-01
