-- Every value that a projection assumed, with the rule that made it and its source.
with
    moves as (select * from {{ ref("int_projection_move") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    mortality as (select * from {{ ref("int_projection_mortality") }}),
    steps as (select * from {{ ref("int_projection_step") }} where sex = 'female'),
    base as (select * from {{ ref("int_projection_base") }}),
    fertility as (select * from {{ ref("int_projection_fertility") }}),
    age_pattern as (select * from {{ ref("int_projection_fertility_age") }}),
    progression as (select * from {{ ref("int_progression_cohort") }}),
    labels as (select * from {{ ref("int_projection_label") }}),
    results as (select * from {{ ref("int_projection") }}),
    starts as ({{ say_starts() }}),
    sex_ratios as ({{ say_sex_ratios() }}),
    scales as (select run_id, step, value as scale from results where quantity = 'fertility_scale'),
    factors as (
        select run_id, region, step, value as factor
        from results
        where quantity = 'fertility_factor'
    ),
    lives as (
        select run_id, region, step, {{ sex_at("sex") }} as sex, value
        from results
        where quantity = 'life_expectancy'
    ),
    from_estimates as (
        select
            run_id,
            region,
            step,
            sex,
            education_rank,
            'tfr' as assumption,
            tfr * factor * multiplier * scale * multiplier_after_scaling as value,
            rule,
            fertility_method as method,
            fertility_lender_id as lender_id,
            {{ say_projected_tfr() }} as source
        from fertility
        join runs using (run_id)
        join scales using (run_id, step)
        join factors using (run_id, region, step)
        join steps using (run_id, region, step)
        join starts using (dataset_id, region, sex)
        union all by name
        select
            run_id,
            region,
            step,
            sex,
            'life_expectancy' as assumption,
            value,
            rule,
            life_table_method as method,
            life_table_lender_id as lender_id,
            {{ say_projected_life_expectancy() }} as source
        from mortality
        join lives using (run_id, region, step, sex)
        join runs using (run_id)
        join starts using (dataset_id, region, sex)
        union all by name
        select
            run_id,
            region,
            step,
            'sex_ratio_at_birth' as assumption,
            sex_ratio_at_birth as value,
            'held_constant' as rule,
            sex_ratio_method as method,
            {{ lender("sex_ratio_area_id", "area_id") }} as lender_id,
            {{ say_sex_ratio("area_id") }} as source
        from steps
        join labels using (run_id, region)
        left join sex_ratios using (sex_ratio_id)
        where not is_sex_ratio_assumed
    ),
    by_rule as (
        select *
        from moves
        union all by name
        select
            run_id,
            region,
            step,
            'sex_ratio_at_birth' as assumption,
            sex_ratio_at_birth as value,
            'scenario' as rule,
            rule as method
        from steps
        where is_sex_ratio_assumed
        union all by name
        select
            run_id,
            region,
            0 as step,
            sex,
            'base_population' as assumption,
            sum(population) as value,
            'census' as rule,
            'base_census' as method,
            is_completed
        from base
        join runs using (dataset_id)
        group by all
        union all by name
        select distinct
            run_id,
            region,
            'female' as sex,
            'fertility_decline_rate' as assumption,
            decline_rate as value,
            'kc_2017' as rule,
            'decline_rate' as method
        from fertility
        where decline_rate is not null
        union all by name
        select
            run_id,
            region,
            'female' as sex,
            age_from,
            'share_of_tfr' as assumption,
            share_of_tfr as value,
            if(has_world_fertility, age_pattern.step, null) as step,
            if(has_world_fertility, 'world_pathway', 'held_constant') as rule,
            if(has_world_fertility, 'pattern_moving', 'pattern_held') as method
        from age_pattern
        where has_world_fertility or age_pattern.step = 0
        union all by name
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
            if(is_borrowed, 'national_trend', 'own_trend') as method
        from progression
        join runs using (run_id)
        where step < steps
    ),
    assumptions as (
        select *
        from from_estimates
        union all by name
        select by_rule.*, {{ say_assumption() }} as source
        from by_rule
        join runs using (run_id)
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
    rule,
    coalesce(method, 'default') as method,
    lender_id,
    count_basis as basis
from assumptions
join labels using (run_id, region)
