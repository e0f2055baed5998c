select
    moves.dataset,
    origin.area_id,
    origin.area_name,
    origin.area_level,
    census_date,
    duration_window,
    method,
    origin_id,
    origin.area_name as origin_name,
    destination_id,
    destination.area_name as destination_name,
    probability,
    implied_migrants,
    observed_migrants,
    implied_migrants - observed_migrants as error_migrants,
    source
from {{ ref("int_transition") }} as moves
join
    {{ ref("int_area") }} as origin on moves.dataset = origin.dataset and origin_id = origin.area_id
join
    {{ ref("int_area") }} as destination
    on moves.dataset = destination.dataset
    and destination_id = destination.area_id
