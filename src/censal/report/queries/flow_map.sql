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
    ),
    named as (
        select
            dataset,
            area_id,
            if(
                count(*) over (partition by dataset, area_name) > 1,
                area_name || ' (' || area_id || ')',
                area_name
            ) as name
        from busiest
        join dim_area using (dataset, area_id)
    )
select
    flows.dataset,
    count,
    origins.name as origin,
    destinations.name as destination,
    round(migrants) as migrants
from flows
join named as origins on (flows.dataset, origin_id) = (origins.dataset, origins.area_id)
join
    named as destinations
    on (flows.dataset, destination_id) = (destinations.dataset, destinations.area_id)
where migrants >= 1
order by all
