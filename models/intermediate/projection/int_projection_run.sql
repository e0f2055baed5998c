-- The scenarios that are run for each calendar that can be projected, and for how many steps.
with
    regions as (select * from {{ ref("int_projection_region") }}),
    scenarios as (select * from {{ ref("int_scenario") }}),
    assumptions as (select * from {{ ref("int_assumption") }}),
    roots as (
        select dataset, patterns, count_basis from {{ ref("int_area") }} where area_level = 0
    ),

    datasets as (
        select dataset_id, dataset, base_date, has_education, count(*) as regions
        from regions
        group by all
    ),

    -- A scenario that sets a parameter of the paper's rules has chosen them, unless it says not.
    choices as (
        select
            dataset,
            scenario,
            arg_min(value = 1, depth) filter (parameter = 'world_pathways') as chosen,
            list(only_for) filter (only_under = 'paper' and not is_shipped) as set_by_paper
        from assumptions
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
                bool_or(is_listed) over (partition by dataset_id),
                is_listed,
                scenario = 'baseline'
                or regions <= {{ var("max_regions_for_all_scenarios") }}
                or is_changed
            )
    )
select
    row_number() over (order by dataset_id, scenario) as run_id,
    dataset_id,
    dataset,
    scenario,
    description,
    scenarios,
    base_date,
    regions,
    has_education,
    count_basis,
    ceil(coalesce(horizon - year(base_date), {{ var("projection_years") }}) / 5)::integer as steps,
    {% for part in ["fertility", "mortality"] %}
        coalesce(
            chosen, patterns = 'world' and list_position(set_by_paper, '{{ part }}') is null
        ) as has_world_{{ part }},
    {% endfor %}
from wanted
join roots using (dataset)
left join choices using (dataset, scenario)

left join supplied using (dataset)
where requires is null or list_contains(parameters, requires)
