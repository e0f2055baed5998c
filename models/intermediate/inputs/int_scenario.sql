-- Each dataset's scenarios, shipped or its own, with the chain of those that each is based on.
with recursive
    own as (select * from {{ ref("stg_scenarios") }}),
    datasets as (select * from {{ ref("stg_datasets") }}),
    shipped_scenarios as (select * from {{ ref("shipped_scenarios") }}),
    shipped as (select dataset, shipped.* from datasets, shipped_scenarios as shipped),
    known as (
        select
            dataset,
            scenario,
            coalesce(own.based_on, shipped.based_on) as based_on,
            coalesce(own.description, shipped.description) as description,
            horizon,
            requires,
            own.file is not null as is_listed
        from shipped
        full join own using (dataset, scenario)
    ),
    chains as (
        select *, [scenario] as scenarios
        from known
        union all
        select
            chains.* replace (
                known.based_on as based_on,
                coalesce(chains.horizon, known.horizon) as horizon,
                scenarios || [known.scenario] as scenarios
            )
        from chains
        join known on chains.dataset = known.dataset and chains.based_on = known.scenario
        where not list_contains(scenarios, known.scenario)
    )
select distinct
    on (dataset, scenario) * exclude (based_on), coalesce(based_on = scenario, false) as is_circular
from chains
order by len(scenarios) desc
