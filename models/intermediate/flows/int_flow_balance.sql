-- Migrants into and out of each area, at every level. Only moves that cross its boundary count.
with
    area_ancestor as (select * from {{ ref("int_area_ancestor") }}),
    flows as (select * from {{ ref("int_flow") }}),
    windows as (select * from {{ ref("int_flow_window") }}),
    ancestors as (
        select dataset, area_id, list(ancestor_id) as within from area_ancestor group by all
    ),
    pairs as (
        select
            dataset,
            basis,
            census_date,
            duration_window,
            window_to,
            origin_id,
            destination_id,
            distance = 'international' as is_international,
            sum(migrants) as migrants
        from flows
        join windows using (dataset, basis, census_date)
        where window_to is null or duration_to <= window_to
        group by all
    ),
    crossings as (
        select
            pairs.*,
            origin.within as origins,
            destination.within as destinations,
            unnest(list_distinct(list_concat(origin.within, destination.within))) as area_id
        from pairs
        left join
            ancestors as origin on pairs.dataset = origin.dataset and origin_id = origin.area_id
        left join
            ancestors as destination
            on pairs.dataset = destination.dataset
            and destination_id = destination.area_id
    )
select
    dataset,
    area_id,
    basis,
    census_date,
    duration_window,
    window_to,
    coalesce(
        sum(migrants) filter (area_id in destinations and area_id not in origins), 0
    ) as in_migrants,
    coalesce(
        sum(migrants) filter (area_id in origins and area_id not in destinations), 0
    ) as out_migrants,
    sum(migrants) filter (is_international and origins is null) as immigrants,
    sum(migrants) filter (is_international and destinations is null) as emigrants
from crossings
group by all
