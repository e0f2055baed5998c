-- Each run of births or deaths: what it comes to, and why it gives no rates if it does not.
-- Nothing is taken for nil where its area's size leads one to expect many, and a sum lacks what
-- its parts lack.
{% set period = "dataset, event, first_year, last_year" %}
{% set lowest_rate = 0.001 %}  -- no population has fewer births or deaths for each of its people
{% set widest = 20 %}  -- years in a group, within which a rate is taken to be level
{% set young = 5 %}  -- where no area has anybody under this age, the table is of only some ages
with
    events as (select * from {{ ref("int_event") }}),
    parts as (select * from {{ ref("int_event_part") }} where is_sum and is_whole),
    rates as (
        select
            *, {{ event_rate() }} as rate, sum(events) over (partition by series_id) = 0 as is_nil
        from {{ ref("int_event_rate") }}
    ),
    expected as ({{ expected_events("rates") }}),
    lacking_ages as ({{ missing_ages("expected", "events") }}),
    sexes as (
        select
            *,
            sum(male_events) over (partition by {{ period }}) as boys,
            sum(female_events) over (partition by {{ period }}) as girls
        from events
        where event = 'births'
    ),
    registered as (
        select
            {{ event_series() }},
            bool_or(is_sum) as is_sum,
            min(place) as place,
            count(age_from) > 0 as has_ages,
            sum(events) as events
        from events
        group by all
    ),
    -- About as many boys are born as girls, in each age group and in all the dataset's areas
    -- together.
    of_one_sex as (
        select {{ event_series() }}, true as is_one_sex
        from sexes
        group by all
        having
            bool_or({{ lacks_a_sex("male_events", "female_events") }})
            or {{ lacks_a_sex("sum(male_events)", "sum(female_events)") }}
            or (
                count(coalesce(male_events, female_events)) > 0
                and {{ lacks_a_sex("min(boys)", "min(girls)") }}
            )
    ),
    measured as (
        select
            series_id,
            {{ event_series() }},
            has_usual_ages,
            sum(events) as spread_events,
            sum(exposure) filter (
                event = 'deaths' or not has_ages or age_from between 10 and 45
            ) as years_lived,
            sum(by_others) as expected_events,
            sum(exposure) filter (age_from < {{ young }}) as years_of_the_young,

            if(
                event = 'births' and has_ages,
                bool_or(age_from < 10 and coalesce(age_to, 999) >= 15)
                or bool_or(
                    age_from between 10 and 44
                    and coalesce(age_to - age_from >= {{ widest }} or age_to > 54, true)
                ),
                max(age_from) < 50 or max(age_to - age_from + 1) > {{ widest }}
            ) as has_wide_ages,
            if(
                event = 'births',
                sum(exposure) filter (age_from < 50 and age_to >= 15)
                < {{ fewest_years_lived("births") }},
                years_lived < {{ fewest_years_lived("deaths") }}
            ) as is_small,
            if(
                event = 'births',
                bool_or(exposure = 0 and age_from between 15 and 40),
                count(rate) < count(*)
            ) as lacks_rates,
            sum(rate * (least(coalesce(age_to, 54), 54) - age_from + 1)) filter (
                event = 'births' and age_from between 10 and 54
            ) as tfr,
            if(
                bool_or(age_from = {{ old_age() }}),
                sum(events) filter (age_from >= {{ old_age() }})
                / nullif(sum(exposure) filter (age_from >= {{ old_age() }}), 0),
                null
            ) as old_age_rate
        from expected
        group by series_id, {{ event_series() }}, has_usual_ages, has_ages
    ),
    own_faults as (
        select
            *,
            if(
                spread_events = 0,
                greatest(expected_events, years_lived * {{ lowest_rate }}),
                events_of_those_ages
            ) as missing_events,
            case
                when is_one_sex
                then 'one_sex'
                when spread_events = 0 and missing_events >= {{ never_nil() }}
                then 'all_nil'
                when missing_ages is not null
                then 'missing_ages'
            end as gap
        from registered
        left join measured using ({{ event_series() }})
        left join lacking_ages using ({{ event_series() }})
        left join of_one_sex using ({{ event_series() }})
    ),
    lacking as (
        select
            parts.dataset,
            parts.event,
            parts.area_id,
            parts.first_year,
            parts.last_year,
            parts.residence,
            unnest(list_distinct([sex, 'both'])) as sex,
            events + coalesce(missing_events, 0) as missing
        from parts
        join
            own_faults as part
            on ({{ "parts." ~ period.split(", ") | join(", parts.") }}, part_id, part_residence)
            = ({{ "part." ~ period.split(", ") | join(", part.") }}, part.area_id, part.residence)
        where gap is not null
    ),
    lacked as (
        select {{ event_series() }}, sum(missing) as lacked_by_parts from lacking group by all
    ),
    judged as (
        select
            *,
            case
                when not {{ holds_all("(events - lacked_by_parts)", "events") }}
                then 'parts_missing'
                when gap is not null
                then gap
                when not has_ages
                then 'no_ages'
                when coalesce(years_lived, 0) = 0
                then 'no_people'
                when
                    event = 'deaths'
                    and sum(years_of_the_young) over (partition by {{ period }}) = 0
                then 'only_older_ages'
                when
                    has_wide_ages
                    and (
                        event = 'births'
                        or bool_and(has_wide_ages) over (partition by {{ period }}, sex)
                    )
                then 'wide_ages'
                when event = 'births' and is_small
                then 'few_women'
                when event = 'births' and lacks_rates
                then 'ages_without_women'
            end as fault,
            coalesce(fault in ('parts_missing', gap), false) as is_incomplete
        from own_faults
        left join lacked using ({{ event_series() }})
        -- Deaths of unknown sex are in the others' rates.
        where sex != 'unstated'
    ),
    whole as (
        select *
        from judged
        where event = 'deaths' and fault is null and not (is_small or lacks_rates or has_wide_ages)
    ),
    death_rates as (select * from rates semi join whole using (series_id)),
    life_tables as ({{ life_table_from_rates("death_rates", "series_id") }}),
    levels as (
        select
            series_id,
            sum(known_years) as life_expectancy,
            min(dying) filter (age_to = 0) as infant_q,
            max(age_from) as open_age,
            min(1 / rate) filter (age_to is null) as open_life_expectancy
        from life_tables
        group by all
    )
select
    series_id,
    {{ event_series() }},
    is_sum,
    place,
    fault,
    is_incomplete,
    coalesce(spread_events, events) as events,
    years_lived,
    expected_events,
    missing_events,
    missing_ages,
    has_usual_ages,
    has_wide_ages,
    is_small,
    lacks_rates,
    tfr,
    old_age_rate,
    levels.* exclude (series_id)
from judged
left join levels using (series_id)
