-- The scenarios that are run for each dataset that can be projected, and for how many steps.
with
    regions as (select * from {{ ref("int_projection_region") }}),
    education as (select * from {{ ref("int_projection_education") }}),
    scenarios as (select * from {{ ref("int_scenario") }}),
    assumptions as (select * from {{ ref("int_assumption") }}),
    roots as (select dataset, follows_papers from {{ ref("int_area") }} where area_level = 0),
    parameters as (select * from {{ ref("scenario_parameters") }}),
    datasets as (
        select dataset_id, dataset, base_date, count(*) as regions from regions group by all
    ),
    with_education as (select distinct dataset_id, true as has_education from education),
    -- A scenario that sets a parameter of the paper's rules has chosen them, unless it says not.
    choices as (
        select
            dataset,
            scenario,
            arg_min(value = 1, depth) filter (parameter = 'world_pathways') as chosen,
            list(only_under) filter (not is_shipped) as rules_set
        from assumptions
        join parameters using (parameter)
        group by all
    ),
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
    ceil(coalesce(horizon - year(base_date), {{ var("projection_years") }}) / 5)::integer as steps,
    {% for part in ["fertility", "mortality"] %}
        coalesce(
            chosen, not follows_papers and list_position(rules_set, 'paper {{ part }}') is null
        ) as has_world_{{ part }},
    {% endfor %}
from wanted
join roots using (dataset)
left join choices using (dataset, scenario)
left join with_education using (dataset_id)
left join supplied using (dataset)
where requires is null or list_contains(parameters, requires)
