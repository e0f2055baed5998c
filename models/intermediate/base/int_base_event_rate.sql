-- The events that can give rates, beside the years lived by the base's people, with those whom a
-- census left out, since they have births and deaths too. Years lived that a dataset gives stay
-- as they are.
with
    counted as (select * from {{ ref("int_event_rate") }}),
    usable as (select * from {{ ref("int_event_series") }} where fault is null),
    counts as (select * from {{ ref("int_base_count") }}),
    totals as (select dataset, area_id, census_date, to_complete from {{ ref("int_base_total") }}),
    everyone as (
        select counts.* replace (population * to_complete as population)
        from counts
        join totals using (dataset, area_id, census_date)
    ),
    people as ({{ people_at_risk("everyone") }}),
    groups as (select * from counted semi join usable using (series_id)),
    series as (select * from groups where age_from = 0 and not has_exposure),
    lived as ({{ years_lived("series", "people") }})
select
    series_id,
    {{ event_series() }},
    age_from,
    age_to,
    events,
    if(has_exposure, exposure, coalesce(years_lived, 0)) as exposure
from groups
left join lived using (series_id, age_from)
