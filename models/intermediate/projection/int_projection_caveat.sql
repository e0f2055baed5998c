-- Where each run's migration comes from, and how it compares with counted flows.
with
    runs as (select * from {{ ref("int_projection_run") }}),
    flows as (select distinct dataset_id from {{ ref("int_projection_migration") }}),
    projection_step as (select * from {{ ref("int_projection_step") }}),
    labels as (select * from {{ ref("int_projection_label") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    flow_balance as (select *, census_date as base_date from {{ ref("int_flow_balance") }}),
    results as (
        select *
        from {{ ref("int_projection") }}
        where quantity in ('in_migrants', 'out_migrants', 'international_migrants')
    ),
    estimates as (
        select dataset_id, bool_or(has_urban_moves) as has_urban_moves
        from {{ ref("int_projection_net_migration") }}
        group by all
    ),
    assumed as (
        select
            run_id,
            bool_or(migration_multiplier > 0) as may_use_flows,
            bool_or(net_migration_factor > 0) as may_use_estimates,
            bool_or(international_net_migrants != 0) as has_international,
            5 * sum(international_net_migrants) as from_abroad
        from projection_step
        group by all
    ),
    applied as (
        select run_id, sum(value) as arrived
        from results
        where quantity = 'international_migrants'
        group by all
    ),
    split as (
        select run_id, bool_or(residence != 'total') as has_residence from labels group by all
    ),
    first_step as (
        select
            run_id,
            ancestor_id as area_id,
            sum(if(quantity = 'in_migrants', value, - value)) as projected
        from results
        join labels using (run_id, region)
        join ancestors using (dataset, area_id)
        where step = 0 and quantity != 'international_migrants'
        group by all
    ),
    counted as (
        select distinct
            on (dataset, base_date, area_id)
            dataset,
            base_date,
            area_id,
            (in_migrants - out_migrants) * 5 / (window_to + 1) as counted
        from flow_balance
        where basis = 'last_residence' and window_to < 10 and in_migrants + out_migrants > 0
        order by window_to desc
    ),
    compared as (
        select
            run_id,
            count(*) filter (projected * counted > 0) as areas_of_same_sign,
            count(*) as areas_compared,
            sum(abs(counted)) / nullif(sum(abs(projected)), 0) as counted_over_projected
        from first_step
        join runs using (run_id)
        join counted using (dataset, base_date, area_id)
        group by run_id
    )
select
    run_id,
    case
        when may_use_flows and flows.dataset_id is not null
        then 'counted_flows'
        when may_use_estimates and estimates.dataset_id is not null
        then 'estimated_net_migration'
        else 'none'
    end as migration_rule,
    has_residence and has_urban_moves is not true as lacks_urban_moves,
    has_international as has_international_migration,
    abs(arrived - from_abroad) > 1 as is_international_cut,
    compared.* exclude (run_id)
from runs
join assumed using (run_id)
join applied using (run_id)
join split using (run_id)
left join compared using (run_id)
left join flows using (dataset_id)
left join estimates using (dataset_id)
