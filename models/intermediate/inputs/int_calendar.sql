-- Whose census dates each area goes by. In most datasets all share the root's. Where countries
-- were counted on different dates, each has a calendar of its own, and so has each area above
-- them. Countries that merged or split share one, since they must be compared.
with
    areas as (select dataset, area_id, country_id, area_level from {{ ref("stg_areas") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }} where distance > 0),
    counted as (select distinct dataset, area_id, census_date from {{ ref("stg_population") }}),
    changes as (select * from {{ ref("stg_boundary_changes") }}),
    above_countries as (
        select dataset, ancestor_id as area_id, true as is_above_countries
        from areas
        join ancestors using (dataset, area_id)
        where area_id = country_id
        group by all
    ),
    countries as (
        select dataset, country_id, list(distinct census_date).list_sort() as dates
        from counted
        join areas using (dataset, area_id)
        anti join above_countries using (dataset, area_id)
        group by all
    ),
    differing as (
        select dataset, true as has_own_calendars
        from countries
        group by all
        having count(distinct dates) > 1
    ),
    redrawn as (
        select distinct changes.dataset, unnest([new.country_id, former.country_id]) as country_id
        from changes
        join areas as new using (dataset, area_id)
        join areas as former on (changes.dataset, former_area_id) = (former.dataset, former.area_id)
        where new.country_id != former.country_id
    ),
    shared as (select *, min(country_id) over (partition by dataset) as shared_id from redrawn)
select
    dataset,
    area_id,
    if(
        has_own_calendars,
        coalesce(shared_id, country_id),
        min(area_id) filter (area_level = 0) over (partition by dataset)
    ) as calendar_id,
    (has_own_calendars and is_above_countries) is true as is_over_calendars
from areas
left join above_countries using (dataset, area_id)
left join differing using (dataset)
left join shared using (dataset, country_id)
