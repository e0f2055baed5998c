-- The events that can give rates, beside the years lived by the base's people. Years lived that a
-- dataset gives stay as they are.
with
    counted as (select * from {{ ref("int_event_rate") }}),
    usable as (select * from {{ ref("int_event_series") }} where gives_rates),
    people as ({{ people_at_risk(ref("int_base_count")) }}),
    groups as (select * from counted semi join usable using ({{ event_series() }})),
    lived as ({{ years_lived("groups", "people") }})
select
    {{ event_series() }},
    age_from,
    age_to,
    events,
    if(has_exposure, exposure, coalesce(years_lived, 0)) as exposure
from groups
left join lived using ({{ event_series() }}, age_from)
