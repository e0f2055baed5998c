with
    flows as (
        select
            dataset,
            year(census_date) || ', by ' || replace(basis, '_', ' ') as count,
            origin_id,
            destination_id,
            sum(migrants) as migrants
        from fct_migration_flow
        where origin_id != destination_id
        group by all
    ),
    busiest as (
        select dataset, area_id
        from (select dataset, unnest([origin_id, destination_id]) as area_id, migrants from flows)
        group by dataset, area_id
        qualify row_number() over (partition by dataset order by sum(migrants) desc, area_id) <= 40
    )
select
    dataset, count, origin_id as origin, destination_id as destination, round(migrants) as migrants
from flows
where
    migrants >= 1
    and (dataset, origin_id) in (select (dataset, area_id) from busiest)
    and (dataset, destination_id) in (select (dataset, area_id) from busiest)
order by all
