-- Births and deaths as they were registered, each counted once at every level. Where the parts of a
-- sum have different age groups, it has the finest that they share.
with
    events as (select * from {{ ref("int_event") }}),
    areas as (select * from {{ ref("int_area") }}),
    finest as (
        select
            *,
            coalesce(age_to, 999) as oldest,
            max(coalesce(age_to, 999)) over (
                partition by {{ event_series() }}
                order by age_from
                range between unbounded preceding and 1 preceding
            ) as reached
        from events
        qualify
            residence != 'total'
            or bool_and(residence = 'total') over (
                partition by dataset, event, area_id, first_year, last_year
            )
    ),
    grouped as (
        select
            *,
            if(
                age_from is null,
                null,
                max(age_from) filter (age_from > coalesce(reached, -1)) over (
                    partition by {{ event_series() }} order by age_from
                )
            ) as group_from
        from finest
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
    group_from as age_from,
    nullif(max(oldest), 999) as age_to,
    sum(events) as events
from grouped
join areas using (dataset, area_id)
group by all
