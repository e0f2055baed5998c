-- The census that each calendar's projection starts from: the last with all ages and both sexes. A
-- later count of only some areas is no base for them all.
with
    censuses as (select * from {{ ref("int_census") }} where has_all_ages and has_sexes),
    over_calendars as (select * from {{ ref("int_calendar") }} where is_over_calendars),
    whole as (
        select dataset, calendar_id, census_date
        from censuses
        anti join over_calendars using (dataset, area_id)
        group by dataset, calendar_id, census_date
        qualify {{ is_whole_count() }}
    )
select dataset, calendar_id, max(census_date) as base_date
from whole
group by all
