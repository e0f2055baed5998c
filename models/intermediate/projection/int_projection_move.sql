-- What each step assumes of moves: out-migration, net migration, international migrants and
-- reclassification.
with
    runs as (select * from {{ ref("int_projection_run") }}),
    steps as (select * from {{ ref("int_projection_step") }}),
    projection_base as (select * from {{ ref("int_projection_base") }}),
    migration as (select * from {{ ref("int_projection_migration") }}),
    net_migration as (select * from {{ ref("int_projection_net_migration") }}),
    results as (select * from {{ ref("int_projection") }}),
    reclassification as (select * from {{ ref("int_projection_reclassification") }}),
    base as (
        select dataset_id, region, sex, age_from, sum(population) as population
        from projection_base
        group by all
    ),
    rates_by_age as (
        select dataset_id, region, sex, age_from, sum(rate_per_5_years) as rate
        from migration
        group by all
    ),
    out_rates as (
        select dataset_id, region, sex, sum(rate * population) / nullif(sum(population), 0) as rate
        from base
        left join rates_by_age using (dataset_id, region, sex, age_from)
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
        from results
        semi join reclassification using (run_id)
        where quantity in ('population', 'reclassified')
        group by all
    ),
    out_migration_rows as (
        select
            run_id,
            region,
            step,
            sex,
            'out_migration_per_5_years' as assumption,
            coalesce(rate, 0) * migration_multiplier as value,
            if(rate is null or migration_multiplier = 0, 'none', 'counted_flows') as rule,
            case
                when migration_multiplier = 0
                then 'no_migration'
                when rate is null
                then 'no_flows'
                else 'flows_held'
            end as method
        from steps
        join runs using (run_id)
        left join out_rates using (dataset_id, region, sex)
    ),
    net_migration_rows as (
        select
            run_id,
            region,
            sex,
            age_from,
            'net_migration_per_5_years' as assumption,
            exp(log_ratio) - 1 as value,
            'cohort_gaps' as method,
            first_year,
            last_year,
            is_limited
        from net_migration
        join runs using (dataset_id)
    ),
    damping_rows as (
        select
            run_id,
            region,
            step,
            sex,
            'net_migration_factor' as assumption,
            net_migration_factor as value,
            'damping' as method
        from steps
        semi join net_migration_rows using (run_id, region, sex)
    ),
    international_rows as (
        select
            run_id,
            region,
            step,
            sex,
            'international_net_migrants' as assumption,
            international_net_migrants as value,
            'scenario' as method
        from steps
        where international_net_migrants != 0
    ),
    reclassified_rows as (
        select
            run_id,
            rural_region as region,
            step,
            'reclassified_per_5_years' as assumption,
            share as value,
            if(is_constant, 'own_share', 'fitted_curve') as method,
            areas_fitted
        from reclassification
        join rural_ends using (run_id, rural_region, step)
    )
select *
from out_migration_rows
union all by name
select *, 'estimated_net_migration' as rule
from net_migration_rows
union all by name
select *, 'estimated_net_migration' as rule
from damping_rows
union all by name
select *, 'scenario' as rule
from international_rows
union all by name
select *, 'kc_2017' as rule
from reclassified_rows
