-- The censuses that give the people at the middle of each period of events, and their weights: the
-- two around it, or else the nearest if that is near the period.
{% set reach = 2.5 %}  -- half an age group, within which a lone census has nearly the same people
with
    periods as (
        select distinct
            dataset, area_id, first_year, last_year, (first_year + last_year + 1) / 2 as middle
        from {{ ref("int_event") }}
        where age_from is not null and exposure is null
    ),
    censuses as (
        select dataset, area_id, census_date, {{ decimal_year("census_date") }} as year
        from {{ ref("int_census") }}
        where has_all_ages
    ),
    nearest as (
        select distinct
            on (dataset, area_id, first_year, last_year, year > middle) *,
            abs(year - middle) as years_away
        from periods
        join censuses using (dataset, area_id)
        order by years_away
    )
select
    dataset,
    area_id,
    first_year,
    last_year,
    census_date,
    if(count(*) over period = 2, 1 - years_away / sum(years_away) over period, 1) as weight
from nearest
window period as (partition by dataset, area_id, first_year, last_year)
qualify
    weight > 0
    and (
        count(*) over period = 2
        or year between first_year - {{ reach }} and last_year + 1 + {{ reach }}
    )
