-- Each area's estimated net migration, beside the moves that were counted in the same years.
with
    closures as (select * from {{ ref("int_closure") }}),
    warnings as ({{ say_closures() }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    method,
    estimated as estimated_net_migrants,
    counted as counted_net_migrants,
    unexplained,
    100 * unexplained / nullif(people, 0) as unexplained_per_100,
    tolerance,
    is_scaled,
    is_unexplained,
    if(is_unexplained, closure_warning, null) as closure_warning,
    count_basis as basis
from closures
join pairs using (pair_id)
join areas using (dataset, area_id)
left join warnings using (pair_id, area_id)
