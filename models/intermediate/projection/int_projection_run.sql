with recursive
    datasets as (
        select
            dataset_id,
            dataset,
            base_date,
            count(*) as regions,
            dataset_id
            in (select dataset_id from {{ ref("int_projection_education") }}) as has_education
        from {{ ref("int_projection_region") }}
        group by dataset_id, dataset, base_date
    ),
    own as (select * from {{ ref("stg_scenarios") }}),
    known as (
        select
            dataset,
            scenario,
            coalesce(own.based_on, shipped.based_on) as based_on,
            coalesce(own.description, shipped.description) as description,
            horizon,
            requires,
            own.file is not null as is_listed
        from
            (
                select dataset, shipped.* from datasets, {{ ref("shipped_scenarios") }} as shipped
            ) as shipped
        full join own using (dataset, scenario)
    ),
    lineage as (
        select dataset, scenario, based_on, [scenario] as scenarios, horizon as nearest_horizon
        from known
        union all
        select
            lineage.dataset,
            lineage.scenario,
            known.based_on,
            scenarios || [known.scenario],
            coalesce(nearest_horizon, known.horizon)
        from lineage
        join known on lineage.dataset = known.dataset and lineage.based_on = known.scenario
    ),
    supplied as (
        select dataset, scenario, parameter
        from {{ ref("stg_assumptions") }}
        union
        select dataset, scenario, parameter
        from {{ ref("shipped_assumptions") }}
        join {{ ref("int_area") }} on country = area_name and area_level = 0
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
    has_education,
    ceil(coalesce(nearest_horizon - year(base_date), {{ var("projection_years") }}) / 5)::integer
    as steps
from known
join datasets using (dataset)
join (select * from lineage where based_on is null) using (dataset, scenario)
where
    (
        requires is null
        or (dataset, scenario, requires) in (select (dataset, scenario, parameter) from supplied)
    )
    and case
        when dataset in (select dataset from own)
        then is_listed
        else
            scenario = 'baseline'
            or regions <= {{ var("max_regions_for_all_scenarios") }}
            or dataset in (
                select dataset
                from {{ ref("stg_assumptions") }} as given
                where given.scenario = known.scenario
            )
    end
