with
    moves as (
        select
            run_id,
            bool_or(migration_multiplier > 0) as is_allowed,
            5 * sum(international_net_migrants) as assumed
        from {{ ref("int_projection_step") }}
        group by all
    ),
    emigration as (
        select run_id, sum(value) as applied
        from {{ ref("int_projection") }}
        where quantity = 'international_migrants'
        group by all
    ),
    borrowed as (
        select
            run_id,
            count(distinct region) filter (source like '%borrowed%') as regions_with_borrowed_rates
        from
            (
                select run_id, region, source
                from {{ ref("int_projection_fertility") }}
                where step = 0
                union all
                select run_id, region, source
                from {{ ref("int_projection_mortality") }}
                where step = 0
            )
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
    run_id
    in (select run_id from {{ ref("int_projection_reclassification") }}) as has_reclassification,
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
from {{ ref("int_projection_run") }}
join moves using (run_id)
join emigration using (run_id)
join borrowed using (run_id)
left join
    (select distinct dataset_id from {{ ref("int_projection_migration") }}) as rates using (
        dataset_id
    )
