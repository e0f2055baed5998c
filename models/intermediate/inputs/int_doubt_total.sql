-- Areas whose own events are not those of their parts together. The parts can fall short only if
-- they hold all the area's people.
{% set family = "dataset, event, first_year, last_year, residence, sex" %}
{% set allowed = 0.05 %}  -- a whole also has the events of unknown or foreign residence
with
    series as (select * from {{ ref("int_event_series") }} where not is_incomplete),
    areas as (select * from {{ ref("stg_areas") }}),
    listed as (select dataset, parent_id as area_id, count(*) as listed from areas group by all),
    parts as (
        select
            {{ family }},
            parent_id as area_id,
            count(*) as parts,
            sum(events) as of_parts,
            if(count(years_lived) = parts, sum(years_lived), null) as years_of_parts
        from series
        join areas using (dataset, area_id)
        group by {{ family }}, parent_id
    )
select {{ event_series() }}, place, events, of_parts, of_parts / nullif(events, 0) as ratio
from series
join parts using ({{ family }}, area_id)
join listed using (dataset, area_id)
where
    not is_sum
    and abs(of_parts - events) > greatest({{ allowed }} * events, {{ never_nil() }})
    and (
        of_parts > events
        or coalesce({{ holds_all("years_of_parts", "years_lived") }}, parts = listed)
    )
