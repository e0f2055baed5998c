unit_tests:
  - name: open_group_follows_the_life_table
    model: int_projection_base
    description: >-
      Person-years are 3 to 1; the third sex adds a tenth.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,male_table_id,female_table_id
          1,d,0,A,total,2011-03-01,1,1
      - input: ref('int_population_by_age')
        format: csv
        rows: |
          dataset,area_id,census_date,residence,sex,age_from,is_open,population
          d,A,2011-03-01,total,female,95,true,400
          d,A,2011-03-01,total,transgender,95,true,40
      - input: ref('int_life_table')
        format: csv
        rows: |
          life_table_id,age,tx
          1,95,4
          1,100,1
      - {input: ref('int_projection_education'), rows: []}
    expect:
      format: csv
      rows: |
        sex,age_from,population
        female,95,330
        female,100,110

  - name: gradient_averages_to_the_regions_tfr
    model: int_projection_gradient
    description: >-
      Half the women have a TFR of 3 and half of 1.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date
          1,d,0,A,total,2011-03-01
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
      - input: ref('int_projection_age_pattern')
        format: csv
        rows: |
          dataset_id,region,age_from,share_of_tfr
          1,0,25,1
      - input: ref('int_projection_education')
        format: csv
        rows: |
          dataset_id,region,sex,age_from,education_rank,share
          1,0,female,25,1,0.5
          1,0,female,25,6,0.5
      - {input: ref('int_area'), rows: []}
      - {input: ref('reference_fertility'), rows: []}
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

  - name: the_four_pathway_rules
    model: int_projection_fertility
    description: >-
      After 100 years the least educated have levelled off, the educated have recovered, and a group
      below the minimum has kept its gap.
    given:
      - input: ref('int_projection_region')
        format: csv
        rows: |
          dataset_id,dataset,region,area_id,residence,base_date,fertility_id
          1,d,0,A,total,2011-07-01,1
      - input: ref('int_fertility')
        format: csv
        rows: |
          fertility_id,dataset,area_id,residence,education,first_year,last_year,tfr
          1,d,A,total,total,2013,2014,2.5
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
      - {input: ref('int_area'), rows: []}
      - {input: ref('int_area_lender'), rows: []}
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

  - name: gains_converge_and_rural_follows_urban
    model: int_projection_mortality
    description: >-
      Urban gains 3 (capped; halfway from 7 to 1), then the floor of 1. Rural would gain 1, but its
      gap may not grow past 2.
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
        region,step,life_expectancy
        0,0,68
        1,0,70
        0,2,72
        1,2,74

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
        slope,intercept,national_slope
        0.219722,1.098612,0.219722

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
      - input: ref('int_population_by_age')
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
