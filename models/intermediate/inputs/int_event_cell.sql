-- Each cell of births and deaths. An age group whose parts are given too is a subtotal, and goes.
-- Of the ways in which an area's events are split, the finest that holds them is chosen.
{% set period = "dataset, event, area_id, first_year, last_year" %}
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
    ),
    without_subtotals as (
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
                partition by
                    dataset, event, area_id, first_year, last_year, residence, sex, age_kind
                order by age_from, age_to desc nulls first
            )
    ),
    -- Events of unknown sex are often given without their ages.
    by_age as (
        select distinct {{ period }}, residence, sex from without_subtotals where age_kind = 'group'
    ),
    ageless as (
        select distinct {{ period }}, residence, sex, true as is_ageless
        from without_subtotals
        semi join by_age using ({{ period }}, residence)
        anti join by_age as own using ({{ period }}, residence, sex)
        where sex = 'unstated'
    ),
    shaped as (
        select
            * exclude (is_ageless) replace (if(is_ageless, 'unstated', age_kind) as age_kind),
            age_kind != 'all' or is_ageless is true as has_ages,
            sex != 'both' as has_sexes,
            residence != 'total' as has_residence
        from without_subtotals
        left join ageless using ({{ period }}, residence, sex)
    ),
    -- A split that lacks a part, such as females alone beside a total, gives way to the whole.
    shapes as (
        select
            {{ period }},
            has_ages,
            has_sexes,
            has_residence,
            {{ holds_most("sum(events)", "max(sum(events)) over period") }} as is_whole
        from shaped
        group by {{ period }}, has_ages, has_sexes, has_residence
        window period as (partition by {{ period }})
    ),
    best as (
        select distinct on ({{ period }}) * exclude (is_whole), true as is_chosen
        from shapes
        order by is_whole desc, has_ages desc, has_sexes desc, has_residence desc
    )
select * replace (is_chosen is true as is_chosen)
from shaped
left join best using ({{ period }}, has_ages, has_sexes, has_residence)
