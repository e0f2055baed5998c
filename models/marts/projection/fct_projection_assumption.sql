with
    runs as (select * from {{ ref("int_projection_run") }}),
    steps as (select * from {{ ref("int_projection_step") }}),
    results as (
        select *
        from {{ ref("int_projection") }}
        where quantity in ('fertility_scale', 'reclassified')
    ),
    base as (
        select dataset_id, region, sex, age_from, sum(population) as population
        from {{ ref("int_projection_base") }}
        group by all
    ),
    out_rates as (
        select dataset_id, region, sex, sum(rate * population) / nullif(sum(population), 0) as rate
        from base
        left join
            (
                select dataset_id, region, sex, age_from, sum(rate_per_5_years) as rate
                from {{ ref("int_projection_migration") }}
                group by all
            ) using (dataset_id, region, sex, age_from)
        group by all
    ),
    rural_ends as (
        select
            run_id,
            region::bigint as rural_region,
            step - (quantity = 'population')::integer as step,
            - sum(value) filter (quantity = 'reclassified') / nullif(
                sum(value) filter (quantity = 'population')
                - sum(value) filter (quantity = 'reclassified'),
                0
            ) as share
        from {{ ref("int_projection") }}
        where
            quantity in ('population', 'reclassified')
            and run_id in (select run_id from {{ ref("int_projection_reclassification") }})
        group by all
    ),
    assumptions as (
        select
            run_id,
            region,
            0 as step,
            sex,
            'base_population' as assumption,
            sum(population) as value,
            'census of '
            || base_date
            || '; unstated age, unclassified education and further sexes spread pro rata; the open group spread by the life table'
            as source
        from base
        join runs using (dataset_id)
        group by all
        union all by name
        select
            run_id,
            region,
            step,
            'female' as sex,
            education_rank,
            'tfr' as assumption,
            tfr * results.value * multiplier_after_scaling as value,
            source || if(results.value = 1, '', ', scaled to the national TFR') as source
        from {{ ref("int_projection_fertility") }}
        join
            (select run_id, step, value from results where quantity = 'fertility_scale') as results
            using (run_id, step)
        join
            (
                select run_id, region, step, multiplier_after_scaling
                from steps
                where sex = 'female'
            ) using (run_id, region, step)
        union all by name
        select distinct
            run_id,
            region,
            'female' as sex,
            'fertility_decline_rate' as assumption,
            decline_rate as value,
            'the scenario''s, else fitted to the root area''s TFRs, else the default' as source
        from {{ ref("int_projection_fertility") }}
        union all by name
        select
            run_id,
            region,
            'female' as sex,
            age_from,
            'share_of_tfr' as assumption,
            share_of_tfr as value,
            'the age pattern of the starting TFR, held constant' as source
        from {{ ref("int_projection_age_pattern") }}
        join runs using (dataset_id)
        union all by name
        select
            run_id,
            region,
            step,
            'sex_ratio_at_birth' as assumption,
            sex_ratio_at_birth as value,
            sex_ratio_source as source
        from steps
        where sex = 'female'
        union all by name
        select
            run_id,
            region,
            step,
            sex,
            'life_expectancy' as assumption,
            life_expectancy as value,
            source
        from {{ ref("int_projection_mortality") }}
        union all by name
        select
            run_id,
            region,
            step,
            sex,
            'out_migration_per_5_years' as assumption,
            coalesce(rate, 0) * migration_multiplier as value,
            if(
                rate is null or migration_multiplier = 0,
                'no migration',
                'fct_migration_rate held constant, weighted by the base population'
            ) as source
        from steps
        join runs using (run_id)
        left join out_rates using (dataset_id, region, sex)
        union all by name
        select
            run_id,
            region,
            step,
            sex,
            'international_net_migrants' as assumption,
            international_net_migrants as value,
            'scenario' as source
        from steps
        where international_net_migrants != 0
        union all by name
        select
            run_id,
            rural_region as region,
            step,
            'reclassified_per_5_years' as assumption,
            share as value,
            source
        from {{ ref("int_projection_reclassification") }}
        join rural_ends using (run_id, rural_region, step)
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
            if(is_borrowed, 'borrowed national logit trend', 'logit trend over cohorts') as source
        from {{ ref("int_progression_cohort") }}
        join runs using (run_id)
        where step < steps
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
    source
from assumptions
join {{ ref("int_projection_label") }} using (run_id, region)
