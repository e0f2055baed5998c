-- The events that can give rates, beside the years lived by the base's people, with those whom a
-- census left out, since they have births and deaths too. Years lived that a dataset gives stay
-- as they are, and so do the women of births that a census asked for: it missed both together.
with
    counted as (select * from {{ ref("int_event_rate") }}),
    usable as (select * from {{ ref("int_event_series") }} where fault is null),
    asked as (
        select dataset, 'births' as event, area_id, first_year, last_year
        from {{ ref("stg_births") }}
        where mothers_age_at = 'census'
    ),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    counts as (select * from {{ ref("int_base_count") }}),
    totals as (select dataset, area_id, census_date, to_complete from {{ ref("int_base_total") }}),
    everyone as (
        select counts.* replace (population * to_complete as population)
        from counts
        join totals using (dataset, area_id, census_date)
    ),
    people as ({{ people_at_risk("everyone") }}),
    of_censuses as (
        select distinct
            dataset, event, ancestor_id as area_id, first_year, last_year, true as is_asked
        from asked
        join ancestors using (dataset, area_id)
    ),
    groups as (
        select *, (has_exposure or is_asked) is true as stays
        from counted
        semi join usable using (series_id)
        left join of_censuses using (dataset, event, area_id, first_year, last_year)
    ),
    series as (select * from groups where age_from = 0 and not stays),
    lived as ({{ years_lived("series", "people") }})
select
    series_id,
    {{ event_series() }},
    age_from,
    age_to,
    events,
    if(stays, exposure, coalesce(years_lived, 0)) as exposure
from groups
left join lived using (series_id, age_from)
