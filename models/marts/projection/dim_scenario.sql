-- Each scenario that was run, with what it lacks or borrows. Where countries have calendars of
-- their own, each has its run, and the latest of them describes the scenario.
with
    runs as (select * from {{ ref("int_projection_run") }}),
    caveats as (select * from {{ ref("int_projection_caveat") }}),
    reclassifying as (select distinct run_id from {{ ref("int_projection_reclassification") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    estimates as (select * from {{ ref("int_fertility") }}),
    tables as (select life_table_id, area_id, borrows from {{ ref("int_life_table_source") }}),

    starts as (
        select
            dataset_id,
            region,
            male_table_id = female_table_id as has_one_life_table,
            bool_or(tables.area_id != regions.area_id or borrows is not null) as borrows_mortality,
            bool_or(
                estimates.area_id != regions.area_id or pattern_lender_id is not null
            ) as borrows_fertility
        from regions
        join estimates using (fertility_id)
        cross join unnest([male_table_id, female_table_id]) as ids(table_id)
        join tables on table_id = tables.life_table_id
        group by all
    ),
    counts as (
        select
            run_id,
            count(*) filter (borrows_mortality or borrows_fertility) as regions_with_borrowed_rates,
            count(*) filter (has_one_life_table) as regions_with_one_life_table
        from runs
        join starts using (dataset_id)

        group by all
    ),
    scenarios as (
        select
            * replace (
                {% for name in ["regions", "regions_with_borrowed_rates", "regions_with_one_life_table"] %}
                    (sum({{ name }}) over scenario)::bigint as {{ name }},
                {% endfor %}
            ),
            count(*) over scenario > 1 as has_calendars
        from runs
        join counts using (run_id)
        window scenario as (partition by dataset, scenario)
        qualify row_number() over (scenario order by base_date desc, run_id) = 1
    )
select
    dataset,
    scenario,
    description,
    scenarios[2] as based_on,
    year(base_date)::integer as base_year,
    (year(base_date) + 5 * steps)::integer as horizon,
    regions,
    has_education,
    migration_rule != 'none' as has_migration,
    reclassifying.run_id is not null as has_reclassification,
    regions_with_borrowed_rates,
    {{ say_scenario() }} as caveat,
    if(has_world_fertility, 'world_pathway', 'kc_2017') as fertility_rule,
    if(has_world_mortality, 'world_pathway', 'kc_2017') as mortality_rule,
    migration_rule,
    has_international_migration,
    count_basis as basis
from scenarios
join caveats using (run_id)
left join reclassifying using (run_id)
