-- Events beside the years lived in the same ages (Preston, Heuveline and Guillot 2001, chapter 2).
-- Births go with the years lived by women. Unstated ages are spread as the stated ones are.
{% set period = "dataset, event, first_year, last_year" %}
{% set series = period ~ ", area_id, residence, sex" %}
with
    events as (select * from {{ ref("int_event") }}),
    censuses as (select * from {{ ref("int_event_census") }}),
    population as (select * from {{ ref("int_population") }}),
    counts as (select * from population semi join censuses using (dataset, area_id, census_date)),
    by_residence as ({{ with_total_residence("counts") }}),
    with_persons as (
        select * replace (unnest(list_distinct([sex, 'both'])) as sex) from by_residence
    ),
    spread_people as (select *, {{ with_unstated_ages() }} as people from with_persons),
    spread_events as (
        select
            *,
            events * coalesce(
                sum(events) over series
                / nullif(sum(events) filter (age_from is not null) over series, 0),
                1
            ) as with_unstated
        from events
        window series as (partition by {{ series }})
        qualify age_from is not null
    ),
    series as (
        select {{ series }}, min(place) as place, count(exposure) = count(*) as has_exposure
        from spread_events
        group by all
    ),
    lived as (
        select
            series.* exclude (place, has_exposure),
            age_from,
            age_to,
            coalesce(people, 0) * weight * (last_year - first_year + 1) as years
        from series
        join censuses using (dataset, area_id, first_year, last_year)
        join spread_people as people using (dataset, area_id, census_date, residence)
        where
            not has_exposure
            and age_kind = 'group'
            and people.sex = if(event = 'births', 'female', series.sex)
        union all by name
        select {{ series }}, age_from, age_to, exposure as years
        from spread_events
        join series using ({{ series }})
        where has_exposure
    ),
    spans as (
        select {{ period }}, age_from, age_to
        from lived
        union
        select
            {{ period }},
            age_from,
            if(event = 'births', coalesce(age_to, greatest(age_from + 4, 49)), age_to)
        from spread_events
    ),
    -- The ages of an abridged life table at which all of a period's events and people can be cut.
    cuts as (
        select {{ period }}, age::integer as lower_age
        from spans, unnest([0, 1] || range(5, 101, 5)) as ages(age)
        group by all
        having not bool_or(age > age_from and age <= coalesce(age_to, 999))
    ),
    groups as (
        select
            *, lead(lower_age) over (partition by {{ period }} order by lower_age) - 1 as upper_age
        from cuts
    ),
    parts as (
        select {{ series }}, age_from, years
        from lived
        union all by name
        select {{ series }}, age_from, with_unstated
        from spread_events
        semi join lived using ({{ series }})
    ),
    sums as (
        select {{ series }}, lower_age, sum(with_unstated) as events, sum(years) as exposure
        from parts
        join groups using ({{ period }})
        where age_from between lower_age and coalesce(upper_age, 999)
        group by all
    )
select
    {{ series }},
    lower_age as age_from,
    upper_age as age_to,
    coalesce(events, 0) as events,
    coalesce(exposure, 0) as exposure,
    sums.events is null and coalesce(sums.exposure, 0) > 0 as has_no_row,
    place
from series
semi join sums using ({{ series }})
join groups using ({{ period }})
left join sums using ({{ series }}, lower_age)
