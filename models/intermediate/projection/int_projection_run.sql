-- The scenarios that are run for each dataset that can be projected, and for how many steps.
with
    regions as (select * from {{ ref("int_projection_region") }}),
    education as (select * from {{ ref("int_projection_education") }}),
    scenarios as (select * from {{ ref("int_scenario") }}),
    assumptions as (select * from {{ ref("int_assumption") }}),
    datasets as (
        select dataset_id, dataset, base_date, count(*) as regions from regions group by all
    ),
    with_education as (select distinct dataset_id, true as has_education from education),
    supplied as (
        select dataset, list(distinct parameter) as parameters from assumptions group by all
    ),
    changed as (
        select distinct dataset, scenario, true as is_changed
        from assumptions
        where depth = 1 and not is_shipped
    ),
    -- Without a scenarios table, a large dataset runs only the baseline and those it changes.
    wanted as (
        select *
        from scenarios
        join datasets using (dataset)
        left join changed using (dataset, scenario)
        qualify
            if(
                bool_or(is_listed) over (partition by dataset),
                is_listed,
                scenario = 'baseline'
                or regions <= {{ var("max_regions_for_all_scenarios") }}
                or is_changed
            )
    )
select
    row_number() over (order by dataset, scenario) as run_id,
    dataset_id,
    dataset,
    scenario,
    description,
    scenarios,
    base_date,
    regions,
    coalesce(has_education, false) as has_education,
    ceil(coalesce(horizon - year(base_date), {{ var("projection_years") }}) / 5)::integer as steps
from wanted
left join with_education using (dataset_id)
left join supplied using (dataset)
where requires is null or list_contains(parameters, requires)
