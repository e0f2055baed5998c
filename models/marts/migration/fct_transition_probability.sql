-- Observed and modelled transition probabilities, with the migrants that they imply (Singh et al.
-- 2011).
with
    transitions as (select * from {{ ref("int_transition") }}),
    areas as (select * from {{ ref("int_area") }})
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
    {{ say_transition_source() }} as source,
    is_approximated and method != 'observed' as is_approximated
from transitions as moves
join areas as origin on moves.dataset = origin.dataset and origin_id = origin.area_id
join
    areas as destination
    on moves.dataset = destination.dataset
    and destination_id = destination.area_id
