-- Events beside the years lived in the same ages by the people as counted (Preston, Heuveline and
-- Guillot 2001, chapter 2). Births go with the years lived by women. Events of unknown sex or age
-- are spread as the others are, and those with no ages at all are one group from age 0.
{% set period = "dataset, event, area_id, first_year, last_year, residence" %}
with
    events as (select * from {{ ref("int_event") }}),
    censuses as (select * from {{ ref("int_event_census") }}),
    countries as (select dataset, area_id, country_id from {{ ref("stg_areas") }}),
    counted as (select * from {{ ref("int_population") }}),
    split as (select * from {{ ref("int_population_split") }}),
    -- A sum of areas keeps its fine ages though one of its parts has coarse ones.
    summed as (
        select distinct dataset, area_id, census_date
        from counted
        semi join split using (dataset, area_id, census_date)
        where is_sum_of_areas
    ),
    counts as (
        select *
        from counted
        anti join summed using (dataset, area_id, census_date)
        union all by name
        select *
        from split
        semi join summed using (dataset, area_id, census_date)
    ),
    people as ({{ people_at_risk("counts") }}),
    unknown_sex as (
        select {{ period }}, age_from, events as unknown from events where sex = 'unstated'
    ),
    by_sex as (
        select
            events.*,
            events * (
                1 + coalesce(
                    unknown / nullif(sum(events) over (partition by {{ period }}, age_from), 0), 0
                )
            ) as with_age_mates
        from events
        semi join unknown_sex as any_age using ({{ period }})
        left join unknown_sex using ({{ period }}, age_from)
        where sex != 'unstated'
    ),
    totals as (
        select {{ period }}, sum(events) as total
        from events
        semi join unknown_sex using ({{ period }})
        group by all
    ),
    cells as (
        select *
        from events
        anti join by_sex using ({{ period }})
        union all by name
        select
            * exclude (with_age_mates, total) replace (
                coalesce(
                    with_age_mates
                    * total
                    / nullif(sum(with_age_mates) over (partition by {{ period }}), 0),
                    0
                ) as events
            )
        from by_sex
        join totals using ({{ period }})
    ),
    described as (
        select
            {{ event_series() }},
            count(age_from) > 0 as has_ages,
            bool_or(is_sum) as is_sum,
            if(event = 'births' and has_ages, 'female', sex) as people_sex,
            count(exposure) filter (age_from is not null) = count(age_from)
            and count(exposure) > 0 as has_exposure,
            sum(events) as total,
            if(
                has_ages,
                coalesce(total / nullif(sum(events) filter (age_from is not null), 0), 1),
                1
            ) as to_total,
            coalesce(
                bit_or(
                    {{ blocked_cuts("age_from", "if(event = 'births', coalesce(age_to, greatest(age_from + 4, 49)), age_to)") }}
                ) filter (age_from is not null),
                {{ blocked_cuts(0, 100) }}
            ) as of_events
        from cells
        group by {{ event_series() }}
    ),
    -- A census of towns alone, or of villages alone, is not the people of events that are of both.
    residences as (select distinct dataset, residence as only_residence from events),
    of_one_residence as (
        select dataset, census_date, 'total' as residence, min(counted.residence) as only_residence
        from counted
        semi join events using (dataset)
        group by dataset, census_date
        having only_residence = max(counted.residence) and only_residence != 'total'
    ),
    unmatched as (
        select * from of_one_residence anti join residences using (dataset, only_residence)
    ),
    schemes as (
        select
            dataset,
            part_id,
            census_date,
            residence,
            people_sex,
            bit_or({{ blocked_cuts() }}) as of_people
        from people
        anti join unmatched using (dataset, census_date, residence)
        group by all
    ),
    -- A series has rates only if each area that its people are taken from has such people.
    matched as (
        select described.*, of_events | if(has_exposure, 0, bit_or(of_people)) as blocked
        from described
        left join censuses using (dataset, event, area_id, first_year, last_year)
        left join schemes using (dataset, part_id, census_date, residence, people_sex)
        group by
            {{ event_series() }},
            has_ages,
            is_sum,
            people_sex,
            has_exposure,
            total,
            to_total,
            of_events
        having has_exposure or count(of_people) = count(*)
    ),
    -- Each series is cut no finer than most of its country's are, and its own ages cost no other.
    by_age as (
        select * from matched join countries using (dataset, area_id) where has_ages and not is_sum
    ),
    usual as (
        {{ usually_blocked("by_age", "dataset, country_id, event, first_year, last_year", "total + 1") }}
    ),
    series as materialized(
        select
            row_number() over (order by {{ event_series() }}) as series_id,
            * replace (blocked | coalesce(usually_blocked, 0) as blocked)
        from matched
        left join countries using (dataset, area_id)
        left join usual using (dataset, country_id, event, first_year, last_year)
    ),
    groups as ({{ uncut_groups("series") }}),
    numbered as materialized(
        select
            series_id,
            blocked,
            if(has_ages, age_from, 0) as age_from,
            events * to_total as events,
            exposure
        from cells
        join series using ({{ event_series() }})
    ),
    sums as (
        select
            series_id, group_from as age_from, sum(events) as events, sum(exposure) as given_years
        from numbered
        join groups using (blocked, age_from)
        group by all
    ),
    lived as ({{ years_lived("series", "people") }}),
    rows as (
        select series.*, group_from as age_from, group_to as age_to
        from series
        join groups using (blocked)
        where groups.age_from = group_from
    )
select
    series_id,
    {{ event_series() }},
    people_sex,
    has_ages,
    has_exposure,
    blocked,
    blocked = usually_blocked as has_usual_ages,
    age_from,
    age_to,
    coalesce(events, 0) as events,
    coalesce(if(has_exposure, given_years, years_lived), 0) as exposure
from rows
left join sums using (series_id, age_from)
left join lived using (series_id, age_from)
