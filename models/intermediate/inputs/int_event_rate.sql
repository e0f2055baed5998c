-- Events beside the years lived in the same ages by the people as counted (Preston, Heuveline and
-- Guillot 2001, chapter 2). Unstated ages are spread as the stated ones are.
{% set period = "dataset, event, first_year, last_year" %}
with
    events as (select * from {{ ref("int_event") }}),
    censuses as (select * from {{ ref("int_event_census") }}),
    people as ({{ people_at_risk(ref("int_population")) }}),
    spread as (
        select
            *,
            events * coalesce(
                sum(events) over series
                / nullif(sum(events) filter (age_from is not null) over series, 0),
                1
            ) as with_unstated,
            count(exposure) filter (age_from is not null) over series
            = count(age_from) over series as has_exposure
        from events
        window series as (partition by {{ event_series() }})
        qualify age_from is not null
    ),
    series as (
        select {{ event_series() }}, has_exposure, min(place) as place from spread group by all
    ),
    schemes as (
        select distinct dataset, area_id, census_date, residence, sex, age_from, age_to from people
    ),
    spans as (
        select distinct {{ period }}, age_from, age_to
        from series
        join censuses using (dataset, area_id, first_year, last_year)
        join schemes using (dataset, area_id, census_date, residence)
        where not has_exposure and schemes.sex = if(event = 'births', 'female', series.sex)
        union
        select
            {{ period }},
            age_from,
            if(
                event = 'births' and not has_exposure,
                coalesce(age_to, greatest(age_from + 4, 49)),
                age_to
            )
        from spread
    ),
    -- The ages of an abridged life table at which all of a period's events and people can be cut.
    cuts as (
        select {{ period }}, age::integer as lower_age
        from spans, unnest([0, 1] || range(5, 101, 5)) as ages(age)
        group by all
        having not bool_or(age > age_from and age <= coalesce(age_to, 999))
    ),
    bounds as (
        select
            *, lead(lower_age) over (partition by {{ period }} order by lower_age) - 1 as upper_age
        from cuts
    ),
    groups as (
        select series.*, lower_age as age_from, upper_age as age_to
        from series
        join bounds using ({{ period }})
    ),
    sums as (
        select
            {{ event_series() }},
            lower_age as age_from,
            sum(with_unstated) as events,
            sum(exposure) as exposure
        from spread
        join bounds using ({{ period }})
        where spread.age_from between lower_age and coalesce(upper_age, 999)
        group by all
    ),
    lived as ({{ years_lived("groups", "people") }})
select
    groups.*,
    coalesce(events, 0) as events,
    coalesce(if(has_exposure, sums.exposure, years_lived), 0) as exposure,
    sums.events is null and coalesce(years_lived, 0) > 0 and not has_exposure as has_no_row
from groups
left join sums using ({{ event_series() }}, age_from)
left join lived using ({{ event_series() }}, age_from)
qualify has_exposure or count(years_lived) over (partition by {{ event_series() }}) > 0
