-- Each cell of births and deaths. An age group whose parts are given too is a subtotal, and goes.
with
    births as (select * rename(births as events), 'births' as event from {{ ref("stg_births") }}),
    registered as (select *, coalesce(age_to, 999) as oldest from {{ ref("stg_deaths") }}),
    exposures as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            age_from,
            coalesce(age_to, 999) as oldest,
            min(exposure) as years_lived
        from {{ ref("stg_exposures") }}
        group by all
    ),
    deaths as (
        select
            * replace (coalesce(exposure, years_lived) as exposure),
            deaths as events,
            'deaths' as event
        from registered
        left join
            exposures using (
                dataset, area_id, first_year, last_year, residence, sex, age_from, oldest
            )
    ),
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
    {{ place() }} as place
from cells
qualify
    coalesce(age_to, 999) < lead(coalesce(age_from, 1000), 1, 1000) over (
        partition by dataset, event, area_id, first_year, last_year, residence, sex, age_kind
        order by age_from, age_to desc nulls first
    )
