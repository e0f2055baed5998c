-- What to know before comparing an area's two censuses: redrawn boundaries, and people left out.
with
    areas as (
        select distinct pair_id, dataset, area_id, boundary_adjustment
        from {{ ref("int_pair_area") }}
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    uncounted as (select * from {{ ref("stg_uncounted") }}),
    warnings as (
        select
            pair_id,
            area_id,
            string_agg(
                format(
                    'The census of {} leaves out {:,} people here, who show as false {}.',
                    year(census_date),
                    round(population)::bigint,
                    if(census_date = start_date, 'in-migration', 'out-migration')
                ),
                ' '
                order by census_date, population
            ) as coverage_warning
        from uncounted
        join pairs using (dataset)
        where census_date in (start_date, end_date)
        group by all
    )
select pair_id, area_id, boundary_adjustment, coverage_warning
from areas
left join warnings using (pair_id, area_id)
