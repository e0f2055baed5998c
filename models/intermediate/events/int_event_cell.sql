-- Each cell of births and deaths. An age group whose parts are given too is a subtotal, and goes.
with
    births as (select * rename(births as events), 'births' as event from {{ ref("stg_births") }}),
    deaths as (select * rename(deaths as events), 'deaths' as event from {{ ref("stg_deaths") }}),
    cells as (
        select *
        from births
        union all by name
        select *
        from deaths
    )
select
    dataset,
    event,
    area_id,
    first_year,
    last_year,
    residence,
    sex,
    age_kind,
    age_from::integer as age_from,
    age_to::integer as age_to,
    events,
    exposure,
    sheet_id * 4294967296 + source_row as place
from cells
qualify
    coalesce(age_to, 999) < lead(coalesce(age_from, 1000), 1, 1000) over (
        partition by dataset, event, area_id, first_year, last_year, residence, sex, age_kind
        order by age_from, age_to desc nulls first
    )
