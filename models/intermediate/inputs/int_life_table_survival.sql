-- Survivors and deaths in each interval, from whichever column a table gives whole (Preston,
-- Heuveline and Guillot 2001, chapter 3): nqx = 1 - l(x+n) / l(x), or n nmx / (1 + (n - nax) nmx).
with
    intervals as (select * from {{ ref("int_life_table_interval") }}),
    from_nlx as ({{ survivors_from_person_years("intervals") }}),
    boundaries as (
        select *, case survival_column when 'lx' then lx when 'nLx' then lx_of_nlx end as known_lx
        from from_nlx
    ),
    known as (
        select
            *,
            1 - lead(known_lx) over ages / known_lx as nqx_of_lx,
            -- A closed last row has no lx after it.
            if(nmx is null, 2 * (1 - nlx / width / known_lx), null) as nqx_of_nlx,
            case
                when known_lx = 0
                then 1
                when survival_column != 'nmx'
                then coalesce(nqx_of_lx, nqx, nqx_of_nlx)
            end as known_nqx,
            coalesce(nmx, {{ rate_of_chance("known_nqx") }}) as rate
        from boundaries
        window ages as (partition by life_table_id order by age_from)
    ),
    with_infancy as (
        select *, first(rate) over (partition by life_table_id order by age_from) as infant_rate
        from known
    ),
    probabilities as (
        select
            *,
            -- Certain death says nothing of its timing, so it is taken to fall evenly.
            coalesce(
                nax,
                if(known_nqx >= 1, width / 2, null),
                {{ years_lived_by_dying("age_from", "width", "rate", "infant_rate", "sex") }}
            ) as years_if_dying,
            if(
                width is null,
                1,
                {{ clamp("coalesce(known_nqx, " ~ chance_of_dying("nmx") ~ ")", 0, 1) }}
            ) as dying
        from with_infancy
    )
select
    life_table_id, age_from, {{ survivors("life_table_id") }} as alive, dying, years_if_dying, rate
from probabilities
