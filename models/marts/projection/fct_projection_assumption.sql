-- Every value that a projection assumed, with the rule that made it and its source.
with
    moves as (select * from {{ ref("int_projection_move") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    mortality as (select * from {{ ref("int_projection_mortality") }}),
    steps as (select * from {{ ref("int_projection_step") }}),
    projection_base as (select * from {{ ref("int_projection_base") }}),
    fertility as (select * from {{ ref("int_projection_fertility") }}),
    age_pattern as (select * from {{ ref("int_projection_fertility_age") }}),
    progression_cohort as (select * from {{ ref("int_progression_cohort") }}),
    labels as (select * from {{ ref("int_projection_label") }}),
    scales as (
        select run_id, step, value
        from {{ ref("int_projection") }}
        where quantity = 'fertility_scale'
    ),
    decline_rate_rows as (
        select distinct
            run_id,
            region,
            'female' as sex,
            'fertility_decline_rate' as assumption,
            decline_rate as value,
            'kc_2017' as rule,
            'the scenario''s, else fitted to the root area''s TFRs, else the default' as source
        from fertility
        where decline_rate is not null
    ),
    life_expectancy_rows as (
        select
            run_id,
            region,
            step,
            sex,
            'life_expectancy' as assumption,
            life_expectancy as value,
            rule,
            source
        from mortality
    ),
    base as (
        select dataset_id, region, sex, age_from, sum(population) as population
        from projection_base
        group by all
    ),
    multipliers as (
        select run_id, region, step, multiplier_after_scaling from steps where sex = 'female'
    ),
    base_population_rows as (
        select
            run_id,
            region,
            0 as step,
            sex,
            'base_population' as assumption,
            sum(population) as value,
            'census' as rule,
            'census of '
            || base_date
            || '; unstated age, unclassified education and further sexes spread pro rata; the open group spread by the life table'
            as source
        from base
        join runs using (dataset_id)
        group by all
    ),
    tfr_rows as (
        select
            run_id,
            region,
            step,
            'female' as sex,
            education_rank,
            'tfr' as assumption,
            tfr * scales.value * multiplier_after_scaling as value,
            rule,
            source || if(scales.value = 1, '', ', scaled to the national TFR') as source
        from fertility
        join scales using (run_id, step)
        join multipliers using (run_id, region, step)
    ),
    age_pattern_rows as (
        select
            run_id,
            region,
            'female' as sex,
            age_from,
            'share_of_tfr' as assumption,
            share_of_tfr as value,
            if(has_world_fertility, age_pattern.step, null) as step,
            if(has_world_fertility, 'world_pathway', 'held_constant') as rule,
            'the age pattern of the starting TFR, '
            || if(has_world_fertility, 'moving later', 'held constant') as source
        from age_pattern
        where has_world_fertility or age_pattern.step = 0
    ),
    sex_ratio_rows as (
        select
            run_id,
            region,
            step,
            'sex_ratio_at_birth' as assumption,
            sex_ratio_at_birth as value,
            if(sex_ratio_source = 'scenario', 'scenario', 'held_constant') as rule,
            sex_ratio_source as source
        from steps
        where sex = 'female'
    ),
    progression_rows as (
        select
            run_id,
            region,
            divide(youngest_age - age_at_base, 5) - 1 as step,
            sex,
            education_rank,
            youngest_age as age_from,
            'progression_ratio' as assumption,
            final_ratio as value,
            'kc_2017' as rule,
            if(is_borrowed, 'borrowed national logit trend', 'logit trend over cohorts') as source
        from progression_cohort
        join runs using (run_id)
        where step < steps
    ),
    assumptions as (
        select *
        from base_population_rows
        union all by name
        select *
        from tfr_rows
        union all by name
        select *
        from decline_rate_rows
        union all by name
        select *
        from age_pattern_rows
        union all by name
        select *
        from sex_ratio_rows
        union all by name
        select *
        from life_expectancy_rows
        union all by name
        select *
        from moves
        union all by name
        select *
        from progression_rows
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    residence,
    assumption,
    (base_year + 5 * step)::integer as year,
    coalesce(sex, 'both') as sex,
    coalesce(education_names[education_rank], 'total') as education,
    age_from::integer as age_from,
    value,
    source,
    rule
from assumptions
join labels using (run_id, region)
