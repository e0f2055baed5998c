unit_tests:
  - name: gradient_averages_to_the_regions_tfr
    model: int_projection_gradient
    description: >-
      Half the women have a TFR of 3 and half of 1.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,schedule_id
          1,d,0,A,total,2011-03-01,1
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
      - input: ref('int_fertility')
        format: csv
        rows: |
          dataset,area_id,residence,first_year,last_year,education,tfr
          d,A,total,2011,2011,none,3
          d,A,total,2011,2011,tertiary,1
      - input: ref('education_levels')
        format: csv
        rows: |
          label,education_rank
          none,1
          tertiary,6
      - input: ref('int_projection_education')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,education_rank,share
          1,0,female,25,1,0.5
          1,0,female,25,6,0.5
      - {input: ref('int_area'), rows: []}
      - {input: ref('reference_fertility'), rows: []}
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,age_from,share_of_tfr
          1,25,1
    expect:
      format: csv
      rows: |
        education_rank,relative_tfr
        1,1.5
        2,1.5
        3,1.5
        4,0.5
        5,0.5
        6,0.5

  - name: gain_is_regressed_on_level
    model: int_life_expectancy_gain
    description: >-
      Gains of 4, 2 and 1 lie on 34 - 0.5 e0.
    given:
      - input: ref('int_life_expectancy_known')
        format: csv
        rows: |
          dataset,area_id,residence,sex,first_year,last_year,life_expectancy
          d,A,total,male,1991,1995,60
          d,A,total,male,1996,2000,64
          d,A,total,male,2001,2005,66
          d,A,total,male,2006,2010,67
    expect:
      format: csv
      rows: |
        gain,intercept,slope
        4,34,-0.5
        2,34,-0.5
        1,34,-0.5

  - name: slow_trend_converges_under_a_cap
    model: int_progression_cohort
    description: >-
      The slope goes from 0 to 0.2 in ten years, so the logit reaches 0.5 and then 1.5, which the
      cap holds at 0.7.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,steps
          1,1,1
      - input: ref('int_progression_trend')
        format: csv
        rows: |
          dataset_id,region,sex,education_rank,youngest_age,last_age,intercept,slope,national_slope
          1,0,male,6,5,5,0,0,0.2
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,male,0,"{education_trend=1, education_convergence_years=10, post_secondary_cap=0.7}"
    expect:
      format: csv
      rows: |
        age_at_base,final_ratio
        0,0.622459
        -5,0.7

  - name: the_young_reach_part_of_their_final_ratio
    model: int_projection_progression
    description: >-
      At the base, ages 5-9 had half of their final ratio.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,steps
          1,1
      - input: ref('int_progression_cohort')
        format: csv
        rows: |
          run_id,region,sex,education_rank,age_at_base,final_ratio,base_ratio
          1,0,male,2,5,0.8,0.4
          1,0,male,2,0,0.9,
    expect:
      format: csv
      rows: |
        step,age_from,progression_ratio
        0,10,0.8
        0,5,0.45

  - name: ten_year_share_becomes_a_five_year_one
    model: int_reclassification
    description: >-
      19 of 100 in ten years is a tenth in each five.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date
          1,d,0,A,rural,2011-03-01
      - input: ref('stg_reclassification')
        format: csv
        rows: |
          dataset,area_id,first_year,last_year,population
          d,A,2001,2011,19
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id,distance
          d,A,A,0
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,population
          d,A,2011-03-01,rural,81
          d,A,2011-03-01,total,162
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,female,0,{reclassification_outlier_ratio=0.15}
    expect:
      format: csv
      rows: |
        rural_share,reclassified_share,is_outlier
        0.5,0.1,true

  - name: open_group_follows_the_life_table
    model: int_projection_base
    description: >-
      Person-years are 3 to 1. The third sex adds a tenth, and the uncounted a fifth.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,male_table_id,female_table_id
          1,d,0,A,total,2011-03-01,1,1
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,is_open,population
          d,A,2011-03-01,total,female,95,true,400
          d,A,2011-03-01,total,transgender,95,true,40
      - {input: ref('int_projection_education'), rows: []}
      - input: ref('int_life_table_group')
        format: csv
        rows: |
          life_table_id,age,years
          1,95,3
          1,100,1
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,to_complete
          d,A,2011-03-01,1.2
    expect:
      format: csv
      rows: |
        sex,age_from,population
        female,95,396
        female,100,132

  - name: an_older_tfr_is_carried_to_the_first_step
    model: int_fertility_start
    description: >-
      Ten years at 0.1 leave 1 / e of the gap to the minimum.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,fertility_id,calendar_id
          1,d,0,A,total,2011-07-01,1,c
      - input: ref('int_fertility')
        format: csv
        rows: |
          fertility_id,dataset,area_id,residence,education,first_year,last_year,tfr
          1,d,A,total,total,2003,2004,2.5
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,female,0,"{fertility_minimum=1.5, fertility_decline_rate=0.1}"
      - {input: ref('int_area_lender'), rows: []}
    expect:
      format: csv
      rows: |
        start_tfr
        1.867879

  - name: share_who_reached_the_next_level
    model: int_progression_ratio
    description: >-
      Those at a higher level have passed this one too. Region -1 is the whole.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,residence
          1,0,total
      - input: ref('int_projection_education')
        format: csv
        rows: |
          dataset_id
          1
      - input: ref('education_transitions')
        format: csv
        rows: |
          education_rank,youngest_age,oldest_age
          2,15,20
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,education_rank,population
          1,0,male,15,1,25
          1,0,male,15,3,75
          1,0,male,20,1,50
          1,0,male,20,2,50
    expect:
      format: csv
      rows: |
        region,age_from,ratio
        0,15,0.75
        0,20,0.5
        -1,15,0.75
        -1,20,0.5

  - name: logit_line_over_cohorts
    model: int_progression_trend
    description: >-
      Odds of 1 and then 3, five years apart: ln(3) / 5 a year.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,residence
          1,0,total
      - input: ref('int_progression_ratio')
        format: csv
        rows: |
          dataset_id,region,residence,sex,education_rank,youngest_age,oldest_age,age_from,ratio
          1,0,total,male,2,15,20,15,0.75
          1,0,total,male,2,15,20,20,0.5
          1,-1,total,male,2,15,20,15,0.75
          1,-1,total,male,2,15,20,20,0.5
    expect:
      format: csv
      rows: |
        slope,intercept,national_slope
        0.219722,1.098612,0.219722

  - name: median_age_and_dependency
    model: int_projection_indicator
    description: >-
      The 50th of 100 people is halfway through ages 20-24. Level 3 is lower secondary.
    given:
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
      - input: ref('int_base_total')
        format: csv
        rows: |
          dataset,area_id,census_date,population,to_complete,calendar_id
          d,A,2011-03-01,100,1,c
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset,base_date
          1,d,2011-03-01
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,dataset,scenario,area_id,residence,base_year,calendar_id
          1,0,d,s,A,rural,2011,c
          1,1,d,s,A,urban,2011,c
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,quantity,step,region,sex,level,by_age
          1,population,0,0,0,0,"[30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30]"
          1,population,0,1,1,0,"[0, 0, 0, 0, 30]"
          1,population,0,1,1,3,"[0, 0, 0, 0, 10]"
    expect:
      format: csv
      rows: |
        urban_share,median_age,child_dependency_per_100,women_20_39_lower_secondary_share
        0.4,22.5,75,0.25

  - name: assumptions_are_interpolated_and_held
    model: int_assumption_path
    description: >-
      From 1 in 2016 to 2 in 2026.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset,scenario,base_date,steps
          1,d,s,2011-03-01,5
      - input: ref('int_assumption')
        format: csv
        rows: |
          dataset,scenario,parameter,depth,year,value
          d,s,p,1,2016,1
          d,s,p,1,2026,2
    expect:
      format: csv
      rows: |
        step,value
        0,1
        1,1
        2,1.5
        3,2
        4,2

  - name: the_most_specific_assumption_wins
    model: int_assumption_choice
    description: >-
      Men have a row of their own.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,dataset,scenario
          1,1,d,s
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence
          1,d,0,A,total
      - {input: ref('int_area_ancestor'), rows: []}
      - input: ref('int_assumption')
        format: csv
        rows: |
          dataset,scenario,path_id,parameter,residence,sex,depth,combines
          d,s,1,x,total,both,1,shared
          d,s,2,x,total,male,1,shared
    expect:
      format: csv
      rows: |
        sex,path_id,is_chosen
        male,2,true
        male,1,false
        female,1,true

  - name: multipliers_build_on_each_other_over_the_defaults
    model: int_projection_parameter
    description: >-
      2 x 1.5 for men; women keep the default.
    given:
      - input: ref('int_assumption_choice')
        format: csv
        rows: |
          run_id,region,sex,parameter,path_id,depth,combines,is_chosen
          1,0,male,x_multiplier,1,1,multiplied,true
          1,0,male,x_multiplier,2,2,multiplied,true
      - input: ref('int_assumption_path')
        format: csv
        rows: |
          run_id,path_id,step,value
          1,1,0,2
          1,2,0,1.5
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,steps
          1,1,1
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region
          1,0
      - input: ref('scenario_parameters')
        format: csv
        rows: |
          parameter,default_value
          x_multiplier,1
      - {input: ref('int_projection_base'), rows: []}
    expect:
      format: csv
      rows: |
        sex,parameters
        male,{x_multiplier=3.0}
        female,{x_multiplier=1.0}

  - name: a_region_keeps_its_gap_to_the_curve
    model: int_projection_reclassification
    description: >-
      The curve gives exp(-2 + 2 x 0.5) = 0.367879.
    given:
      - input: ref('int_reclassification')
        format: csv
        rows: |
          run_id,dataset_id,region,area_id,rural_share,reclassified_share,is_outlier
          1,1,0,A,0.5,0.4,false
      - input: ref('int_reclassification_curve')
        format: csv
        rows: |
          run_id,intercept,slope
          1,-2,2
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step
          1,1,0,female,0
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,area_id,residence
          1,1,A,urban
    expect:
      format: csv
      rows: |
        scale,slope,gap
        0.135335,2,0.032121

  - name: a_destination_is_shared_by_its_people
    model: int_projection_migration
    description: >-
      B is a quarter urban.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date
          1,d,0,A,rural,2011-01-01
          1,d,1,B,rural,2011-01-01
          1,d,2,B,urban,2011-01-01
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,population
          1,1,300
          1,2,100
      - input: ref('int_migration_rate')
        format: csv
        rows: |
          dataset,census_date,origin_id,origin_residence,destination_id,destination_residence,sex,age_from,age_to,rate_per_5_years
          d,2011-01-01,A,total,B,total,male,20,24,0.1
    expect:
      format: csv
      rows: |
        destination,rate_per_5_years
        1,0.075
        2,0.025

  - name: shares_of_education_serve_the_nearest_ages
    model: int_projection_education
    description: >-
      Children with no figures have no education, and all adults take the one adult age.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,has_education
          1,d,0,A,total,2011-01-01,true
      - input: ref('int_education')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_kind,age_from,education,education_rank,population
          d,A,2011-01-01,total,both,group,15,none,1,10
          d,A,2011-01-01,total,both,group,15,primary,3,30
    expect:
      format: csv
      rows: |
        sex,age_from,education_rank,share
        male,0,1,1
        male,5,1,1
        male,10,1,1
        male,15,1,0.25
        male,15,3,0.75
        male,20,1,0.25
        male,20,3,0.75
        male,25,1,0.25
        male,25,3,0.75
        male,30,1,0.25
        male,30,3,0.75
        male,35,1,0.25
        male,35,3,0.75
        male,40,1,0.25
        male,40,3,0.75
        male,45,1,0.25
        male,45,3,0.75
        male,50,1,0.25
        male,50,3,0.75
        male,55,1,0.25
        male,55,3,0.75
        male,60,1,0.25
        male,60,3,0.75
        male,65,1,0.25
        male,65,3,0.75
        male,70,1,0.25
        male,70,3,0.75
        male,75,1,0.25
        male,75,3,0.75
        male,80,1,0.25
        male,80,3,0.75
        male,85,1,0.25
        male,85,3,0.75
        male,90,1,0.25
        male,90,3,0.75
        male,95,1,0.25
        male,95,3,0.75
        male,100,1,0.25
        male,100,3,0.75
        female,0,1,1
        female,5,1,1
        female,10,1,1
        female,15,1,0.25
        female,15,3,0.75
        female,20,1,0.25
        female,20,3,0.75
        female,25,1,0.25
        female,25,3,0.75
        female,30,1,0.25
        female,30,3,0.75
        female,35,1,0.25
        female,35,3,0.75
        female,40,1,0.25
        female,40,3,0.75
        female,45,1,0.25
        female,45,3,0.75
        female,50,1,0.25
        female,50,3,0.75
        female,55,1,0.25
        female,55,3,0.75
        female,60,1,0.25
        female,60,3,0.75
        female,65,1,0.25
        female,65,3,0.75
        female,70,1,0.25
        female,70,3,0.75
        female,75,1,0.25
        female,75,3,0.75
        female,80,1,0.25
        female,80,3,0.75
        female,85,1,0.25
        female,85,3,0.75
        female,90,1,0.25
        female,90,3,0.75
        female,95,1,0.25
        female,95,3,0.75
        female,100,1,0.25
        female,100,3,0.75

  - name: gains_converge
    model: int_life_expectancy_path
    description: >-
      Urban gains 3 (capped; halfway from 7 to 1), then the floor of 1. Rural gains 1.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,dataset,steps
          1,1,d,3
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,male_table_id
          1,d,0,A,rural,2011-07-01,1
          1,d,1,A,urban,2011-07-01,2
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,area_id,sex,first_year,last_year,life_expectancy
          1,A,male,2013,2014,68
          2,A,male,2013,2014,70
      - input: ref('int_life_expectancy_gain')
        format: csv
        rows: |
          dataset,area_id,residence,sex,mid_year,gain
          d,A,urban,male,2009,7
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,male,0,"{life_expectancy_gain_floor=1, life_expectancy_gain_cap=3, mortality_convergence_years=10, life_expectancy_shift=0}"
          1,1,1,male,0,"{life_expectancy_gain_floor=1, life_expectancy_gain_cap=3, mortality_convergence_years=10, life_expectancy_shift=0}"
          1,1,0,male,2,{life_expectancy_shift=0}
          1,1,1,male,2,{life_expectancy_shift=0}
    expect:
      format: csv
      rows: |
        region,step,e0
        0,0,68
        1,0,70
        0,1,69
        1,1,73
        0,2,70
        1,2,74

  - name: the_four_pathway_rules
    model: int_projection_fertility
    description: >-
      After 100 years the least educated have levelled off, the educated have recovered, and a group
      below the minimum has kept its gap.
    given:
      - input: ref('int_projection_gradient')
        format: csv
        rows: |
          dataset_id,region,education_rank,relative_tfr
          1,0,1,1.4
          1,0,4,1
          1,0,5,0.5
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,female,0,"{fertility_minimum=1.5, fertility_ultimate=2, fertility_recovery_years=50, fertility_decline_rate=0.1, fertility_multiplier=1}"
          1,1,0,female,2,{fertility_multiplier=1}
          1,1,0,female,20,{fertility_multiplier=1}
      - input: ref('int_fertility_start')
        format: csv
        rows: |
          run_id,dataset_id,region,minimum,ultimate,recovery,decline_rate,start_tfr
          1,1,0,1.5,2,50,0.1,2.5
      - {input: ref('int_world_pathway'), rows: []}
    expect:
      format: csv
      rows: |
        education_rank,step,tfr
        1,0,3.5
        1,2,2.235759
        1,20,2
        4,0,2.5
        4,2,1.867879
        4,20,2
        5,0,1.25
        5,2,1.35
        5,20,1.75

  - name: rural_follows_urban
    model: int_projection_mortality
    description: >-
      The rural gap may not grow past its first 2 years.
    given:
      - input: ref('int_life_expectancy_path')
        format: csv
        rows: |
          run_id,region,sex,step,area_id,residence,e0
          1,0,male,0,A,rural,68
          1,1,male,0,A,urban,70
          1,0,male,2,A,rural,70
          1,1,male,2,A,urban,74
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,region,sex,step,parameters
          1,0,male,0,{life_expectancy_shift=0}
          1,0,male,2,{life_expectancy_shift=0}
          1,1,male,0,{life_expectancy_shift=0}
          1,1,male,2,{life_expectancy_shift=0}
      - {input: ref('int_world_pathway'), rows: []}
    expect:
      format: csv
      rows: |
        region,step,life_expectancy
        0,0,68
        1,0,70
        0,2,72
        1,2,74

  - name: out_migration_is_weighted_by_the_base
    model: int_projection_move
    description: >-
      (0.1 x 100 + 0 x 300) / 400, doubled.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id
          1,1
      - input: ref('int_projection_step')
        format: csv
        rows: |
          run_id,region,sex,step,migration_multiplier
          1,0,male,0,2
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,population
          1,0,male,20,100
          1,0,male,25,300
      - input: ref('int_projection_migration')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,rate_per_5_years
          1,0,male,20,0.1
      - {input: ref('int_projection'), rows: []}
      - {input: ref('int_projection_reclassification'), rows: []}
      - {input: ref('int_projection_net_migration'), rows: []}
    expect:
      format: csv
      rows: |
        assumption,value
        out_migration_per_5_years,0.05

  - name: the_age_pattern_moves_to_the_late_one
    model: int_projection_fertility_age
    description: >-
      At half the usual TFR, the late weights are 0.5 x 0.5 and 0.5, so a third and two thirds. A step
      goes half the way there.
    given:
      - input: ref('int_fertility_start')
        format: csv
        rows: |
          run_id,region,known_tfr
          1,0,1
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,steps,has_world_fertility
          1,1,2,true
      - input: ref('world_pathways')
        format: csv
        rows: |
          pathway,coefficient,age_from,value
          age_pattern,gap_kept,,0.5
          age_pattern,tfr_limit,,3
          age_pattern,late,20,0.5
          age_pattern,late,30,0.5
          age_pattern,late_slope,20,1
          age_pattern,late_slope,30,0
      - {input: ref('int_fertility_pattern'), rows: []}
      - input: ref('int_fertility_schedule')
        format: csv
        rows: |
          schedule_id,age_from,share_of_tfr
          1,20,1
          1,30,0
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region,schedule_id
          1,0,1
    expect:
      format: csv
      rows: |
        step,age_from,share_of_tfr
        0,20,1
        0,30,0
        1,20,0.666667
        1,30,0.333333

  - name: regions_close_on_a_country_that_moves
    model: int_world_pathway
    description: >-
      The country's TFR of 4 closes a tenth of its gap to 2. The regions keep half of their 25 %.
    given:
      - input: ref('int_fertility_start')
        format: csv
        rows: |
          run_id,region,known_tfr,years_to_start
          1,0,5,0
          1,1,3,0
      - {input: ref('int_life_expectancy_path'), rows: []}
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,steps,has_world_fertility
          1,2,true
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,female,0,{fertility_gap_kept=0.5}
          1,1,1,female,0,{fertility_gap_kept=0.5}
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id
          1,d,0,A
          1,d,1,B
      - {input: ref('int_projection_base'), rows: []}
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,country_id
          d,A,Land
          d,B,Land
      - input: ref('world_pathways')
        format: csv
        rows: |
          pathway,sex,coefficient,value
          tfr,female,low_pace,0.1
          tfr,female,high_pace,0.1
          tfr,female,middle,2
          tfr,female,width,1
          tfr,female,long_run,2
    expect:
      format: csv
      rows: |
        region,step,value
        0,0,5
        1,0,3
        0,1,4.275
        1,1,3.325

  - name: a_run_has_enough_steps_to_reach_its_horizon
    model: int_projection_run
    description: >-
      From 2011, 2050 takes eight steps. With no horizon there are 90 years.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,base_date
          1,d,2011-03-01
      - input: ref('int_scenario')
        format: csv
        rows: |
          dataset,scenario,horizon
          d,baseline,
          d,short,2050
      - {input: ref('int_assumption'), rows: []}
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_level
          d,0
    expect:
      format: csv
      rows: |
        scenario,steps
        baseline,18
        short,8

  - name: counted_moves_are_put_on_five_years_beside_the_projected
    model: int_projection_caveat
    description: >-
      A net 60 in ten years is 30 in five, against a projected 20.
    given:
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,dataset,base_date
          1,1,d,2011-03-01
      - {input: ref('int_projection_migration'), rows: []}
      - input: ref('int_projection_net_migration')
        format: csv
        rows: |
          dataset_id
          1
      - input: ref('int_projection_step')
        format: csv
        rows: |
          run_id,net_migration_factor,international_net_migrants
          1,1,0
      - input: ref('int_projection_label')
        format: csv
        rows: |
          run_id,region,dataset,area_id
          1,0,d,A
      - input: ref('int_area_ancestor')
        format: csv
        rows: |
          dataset,area_id,ancestor_id
          d,A,A
      - input: ref('int_flow_balance')
        format: csv
        rows: |
          dataset,census_date,area_id,basis,window_to,in_migrants,out_migrants
          d,2011-03-01,A,last_residence,9,100,40
      - input: ref('int_projection')
        format: csv
        rows: |
          run_id,region,step,quantity,value
          1,0,0,in_migrants,25
          1,0,0,out_migrants,5
          1,0,0,international_migrants,0
    expect:
      format: csv
      rows: |
        migration_rule,areas_of_same_sign,areas_compared,counted_over_projected,has_international_migration
        estimated_net_migration,1,1,1.5,false

  - name: migrants_are_shared_among_the_people_that_they_cover
    model: int_projection_parameter
    description: >-
      Women are three quarters of the people, though the men have a number of their own.
    given:
      - input: ref('int_assumption_choice')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,parameter,path_id,combines,is_chosen
          1,1,0,male,x,1,shared,false
          1,1,0,female,x,1,shared,true
          1,1,0,male,x,2,shared,true
      - input: ref('int_assumption_path')
        format: csv
        rows: |
          run_id,path_id,step,value
          1,1,0,100
          1,2,0,7
      - input: ref('int_projection_run')
        format: csv
        rows: |
          run_id,dataset_id,steps
          1,1,1
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,region
          1,0
      - input: ref('scenario_parameters')
        format: csv
        rows: |
          parameter,default_value
          x,0
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,sex,population
          1,0,male,10
          1,0,female,30
    expect:
      format: csv
      rows: |
        sex,parameters
        male,{x=7.0}
        female,{x=75.0}

  - name: a_region_starts_from_recent_given_rates_before_its_children
    model: int_projection_region
    description: >-
      A takes its parent's recent TFR before that of its own children, and B has its own. In dataset
      e the given TFR is too old. Dataset f has no life table, and is not projected.
    given:
      - input: ref('int_projection_area')
        format: csv
        rows: |
          dataset,area_id,residence,year,calendar_id
          d,A,total,2013,c
          d,B,total,2013,c
          e,A,total,2013,c
          f,A,total,2013,c
      - input: ref('int_area_lender')
        format: csv
        rows: |
          dataset,area_id,lender_id,distance
          d,A,A,0
          d,A,P,2
          d,B,B,0
          d,B,P,2
          e,A,A,0
          e,A,P,2
          f,A,A,0
      - input: ref('int_life_table_source')
        format: csv
        rows: |
          life_table_id,dataset,area_id,residence,sex,first_year,last_year
          1,d,P,total,both,2010,2010
          2,d,B,total,female,2010,2010
          3,e,P,total,both,2010,2010
      - input: ref('int_fertility')
        format: csv
        rows: |
          fertility_id,dataset,area_id,evidence,first_year,last_year,residence,education,tfr
          1,d,P,stated,2010,2010,total,total,2
          2,d,A,children,2006,2010,total,total,2
          3,d,B,stated,2009,2009,total,total,2
          4,e,P,stated,2001,2001,total,total,2
          5,e,A,children,2006,2010,total,total,2
          6,f,A,stated,2010,2010,total,total,2
      - input: ref('int_calendar')
        format: csv
        rows: |
          dataset,area_id,calendar_id,is_over_calendars
          d,A,c,false
          d,B,c,false
          d,P,c,false
          e,A,c,false
          e,P,c,false
          f,A,c,false
    expect:
      format: csv
      rows: |
        dataset,area_id,fertility_id,male_table_id,female_table_id
        d,A,1,1,1
        d,B,3,1,2
        e,A,5,3,3

  - name: migration_is_the_gap_less_what_mortality_explains
    model: int_projection_net_migration
    description: >-
      Half of the cohort survives in A and all in B, so A is ln(0.5) / 2 under their mean. Its gap
      of -0.3 is then a gain. The newborn move for half a step.
    given:
      - input: ref('int_forecast')
        format: csv
        rows: |
          launch_id,area_no,cohort_gaps
          1,1,"[-0.3, 9]"
          1,2,"[0.3, 9]"
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          launch_id,dataset,calendar_id,open_age,is_latest
          1,d,c,5,true
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,calendar_id,region,area_id,residence,male_table_id
          1,d,c,0,A,total,1
          1,d,c,1,B,total,2
      - input: ref('int_projection_base')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,population
          1,0,male,0,100
          1,1,male,0,100
      - input: ref('int_life_table_group')
        format: csv
        rows: |
          life_table_id,age,years
          1,0,4
          1,5,2
          2,0,5
          2,5,5
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id,area_no,country_no
          d,A,1,1
          d,B,2,1
      - {input: ref('int_projection_migration'), rows: []}
      - {input: ref('int_projection_urban_gap'), rows: []}
    expect:
      format: csv
      rows: |
        region,age_from,log_ratio
        0,5,0.046574
        0,0,0.023287
        1,5,-0.046574
        1,0,-0.023287

  - name: a_gain_goes_on_as_a_number
    model: int_projection_step
    description: >-
      An area that gains 0.5 keeps half of it in the first step, and a quarter in the second, by
      when it is 1.25 times as large.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date
          1,d,0,A,total,2010-01-01
      - input: ref('int_projection_parameter')
        format: csv
        rows: |
          run_id,dataset_id,region,sex,step,parameters
          1,1,0,male,0,"{migration_multiplier=1, net_migration_multiplier=1}"
          1,1,0,male,1,"{migration_multiplier=1, net_migration_multiplier=1}"
      - input: ref('int_projection_net_migration')
        format: csv
        rows: |
          dataset_id,region,area_gain
          1,0,0.5
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,area_id
          d,A
      - input: ref('forecast_parameters')
        format: csv
        rows: |
          parameter,value
          gap_kept,0.5
      - {input: ref('int_sex_ratio_at_birth'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
    expect:
      format: csv
      rows: |
        step,net_migration_factor
        0,0.5
        1,0.2

  - name: urban_cohorts_are_set_beside_rural_ones
    model: int_projection_urban_gap
    description: >-
      In ten years the urban cohorts doubled and the rural held: ln(2) / 2 in five. Those born since
      are left out.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,calendar_id,area_id,residence
          1,d,L,L,urban
      - input: ref('int_forecast_interval')
        format: csv
        rows: |
          pair_id,dataset,calendar_id,start_date,end_date,years,is_latest
          1,d,L,2000-01-01,2010-01-01,10,true
      - input: ref('int_pair_caveat')
        format: csv
        rows: |
          pair_id,area_id,boundary_adjustment
          1,L,none
      - input: ref('int_base_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,age_from,population
          d,L,2000-01-01,urban,0,100
          d,L,2000-01-01,rural,0,300
          d,L,2010-01-01,urban,10,200
          d,L,2010-01-01,rural,10,300
          d,L,2010-01-01,rural,5,999
      - input: ref('int_area')
        format: csv
        rows: |
          dataset,calendar_id,area_id,country_no,country_id
          d,L,L,1,L
      - {input: ref('int_reclassification'), rows: []}
    expect:
      format: csv
      rows: |
        urban_gap
        0.346574
