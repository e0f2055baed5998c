-- Each projection that was run, with what it lacks or borrows.
with
    rates as (select distinct dataset_id from {{ ref("int_projection_migration") }}),
    reclassifying as (select distinct run_id from {{ ref("int_projection_reclassification") }}),
    projection_step as (select * from {{ ref("int_projection_step") }}),
    results as (select * from {{ ref("int_projection") }}),
    fertility as (select * from {{ ref("int_projection_fertility") }}),
    mortality as (select * from {{ ref("int_projection_mortality") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    moves as (
        select
            run_id,
            bool_or(migration_multiplier > 0) as is_allowed,
            5 * sum(international_net_migrants) as assumed
        from projection_step
        group by all
    ),
    emigration as (
        select run_id, sum(value) as applied
        from results
        where quantity = 'international_migrants'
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
    is_allowed and rates.dataset_id is not null as has_migration,
    reclassifying.run_id is not null as has_reclassification,
    regions_with_borrowed_rates,
    concat_ws(
        ' ',
        'A scenario, not a forecast.',
        if(has_migration, null, 'No migration between regions.'),
        if(
            abs(applied - assumed) > 1,
            'International migration is cut where too few people are left.',
            null
        ),
        if(
            regions_with_borrowed_rates > 0,
            'Borrowed rates in ' || regions_with_borrowed_rates || ' of ' || regions || ' regions.',
            null
        )
    ) as caveat
from runs
join moves using (run_id)
join emigration using (run_id)
join borrowed using (run_id)
left join reclassifying using (run_id)
left join rates using (dataset_id)
