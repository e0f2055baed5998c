-- Each projection that was run, with what it lacks or borrows.
with
    caveats as (select * from {{ ref("int_projection_caveat") }}),
    reclassifying as (select distinct run_id from {{ ref("int_projection_reclassification") }}),
    fertility as (select * from {{ ref("int_projection_fertility") }}),
    mortality as (select * from {{ ref("int_projection_mortality") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    unisex as (
        select dataset_id, count(*) as unisex_regions
        from {{ ref("int_projection_region") }}
        where male_table_id = female_table_id
        group by all
    ),
    sources as (
        select run_id, region, source
        from fertility
        where step = 0
        union all
        select run_id, region, source
        from mortality
        where step = 0
    ),
    borrowed as (
        select
            run_id,
            count(distinct region) filter (source like '%borrowed%') as regions_with_borrowed_rates
        from sources
        group by all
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
    concat_ws(
        ' ',
        'A scenario, not a forecast.',
        nullif(migration_caveat, ''),
        'Men and women start from one life table in '
        || unisex_regions
        || ' of '
        || regions
        || ' regions.',
        if(
            regions_with_borrowed_rates > 0,
            'Borrowed rates in ' || regions_with_borrowed_rates || ' of ' || regions || ' regions.',
            null
        )
    ) as caveat,
    if(has_world_fertility, 'world_pathway', 'kc_2017') as fertility_rule,
    if(has_world_mortality, 'world_pathway', 'kc_2017') as mortality_rule,
    migration_rule
from runs
join caveats using (run_id)
join borrowed using (run_id)
left join reclassifying using (run_id)
left join unisex using (dataset_id)
