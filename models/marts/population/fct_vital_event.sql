-- Births and deaths as they were registered, each counted once at every level. Where the parts of
-- a sum have different age groups, it has the finest that they share.
{% set period = "dataset, event, area_id, first_year, last_year" %}
with
    events as (select * from {{ ref("int_event") }}),
    areas as (select * from {{ ref("int_area") }}),
    split as (
        select distinct {{ period }}, 'total' as residence from events where residence != 'total'
    ),
    finest as (select * from events anti join split using ({{ period }}, residence)),
    sums as (
        select
            *,
            coalesce(age_to, 999) as oldest,
            age_from > coalesce(
                max(oldest) over (
                    partition by {{ event_series() }}
                    order by age_from
                    range between unbounded preceding and 1 preceding
                ),
                -1
            ) as starts_a_group
        from finest
        where is_sum and age_from is not null
    ),
    grouped as (
        select
            *,
            max(age_from) filter (starts_a_group) over (
                partition by {{ event_series() }} order by age_from
            ) as group_from
        from sums
    ),
    cells as (
        select {{ event_series() }}, age_from, age_to, events
        from finest
        where not is_sum or age_from is null
        union all
        select {{ event_series() }}, group_from, nullif(max(oldest), 999), sum(events)
        from grouped
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    event,
    first_year,
    last_year,
    residence,
    sex,
    age_from,
    age_to,
    events
from cells
join areas using (dataset, area_id)
