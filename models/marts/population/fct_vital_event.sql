-- Births and deaths as they were registered, each counted once at every level.
with
    events as (select * from {{ ref("int_event") }}),
    areas as (select * from {{ ref("int_area") }}),
    finest as (
        select *
        from events
        qualify
            residence != 'total'
            or bool_and(residence = 'total') over (
                partition by dataset, event, area_id, first_year, last_year
            )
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
from finest
join areas using (dataset, area_id)
