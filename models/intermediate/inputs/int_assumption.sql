-- The assumptions that bear on each scenario: its own and those of the scenarios under it,
-- whether the dataset's or shipped.
with
    scenarios as (select * from {{ ref("int_scenario") }}),
    roots as (select * from {{ ref("stg_areas") }} where area_level = 0),
    shipped_assumptions as (select * from {{ ref("shipped_assumptions") }}),
    all_assumptions as (select * from {{ ref("stg_assumptions") }}),
    parameters as (select * from {{ ref("scenario_parameters") }}),
    shipped as (
        select
            dataset,
            scenario,
            parameter,
            coalesce(residence, 'total') as residence,
            coalesce(sex, 'both') as sex,
            year,
            years_from_base,
            value
        from shipped_assumptions
        join roots on coalesce(country = area_name, true)
    ),
    assumptions as (
        select * exclude (sheet_id), false as is_shipped
        from all_assumptions
        union all by name
        select *, true as is_shipped
        from shipped
    )
select
    scenarios.scenario,
    assumptions.* exclude (scenario),
    list_position(scenarios.scenarios, assumptions.scenario) as depth,
    combines,
    only_under,
    only_for,
    acts_on,
    dense_rank() over (
        order by dataset, scenarios.scenario, parameter, area_id, residence, sex, is_shipped, depth
    ) as path_id
from scenarios
join assumptions using (dataset)
left join parameters using (parameter)
where depth is not null
