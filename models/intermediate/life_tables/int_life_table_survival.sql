-- Survivors and deaths in each interval, from whichever column a table gives whole (Preston,
-- Heuveline and Guillot 2001, chapter 3).
{% set slope = var("old_age_mortality_slope") %}
with
    intervals as (
        select *, nlx / width as mean_survivors from {{ ref("int_life_table_interval") }}
    ),
    neighbours as (
        select
            *,
            lag(mean_survivors) over ages as before,
            lag(mean_survivors, 2) over ages as two_before,
            lead(mean_survivors) over ages as after,
            lag(width) over ages as width_before
        from intervals
        window ages as (partition by life_table_id order by age_from)
    ),
    -- With nLx alone, survivors at a boundary are read between the means of the groups around it.
    boundaries as (
        select
            *,
            case
                when survival_column = 'lx'
                then lx
                when survival_column != 'nLx'
                then null
                when age_from = 0
                then 1
                when nlx = 0 or before = 0
                then 0
                when age_from = 1
                then least(before, greatest(mean_survivors, 1 - (1 - before) / 0.85))
                when age_from = 5 and width_before > 1
                then
                    least(
                        before,
                        mean_survivors + (mean_survivors - coalesce(after, mean_survivors)) / 2
                    )
                when width is null
                then
                    before * pow(
                        before / coalesce(two_before, 1), exp(0.75 * width_before * {{ slope }}) / 2
                    )
                else (before * width + mean_survivors * width_before) / (width + width_before)
            end as known_lx
        from neighbours
    ),
    known as (
        select
            *,
            case
                when known_lx = 0
                then 1
                when survival_column != 'nmx'
                then
                    coalesce(
                        1
                        - lead(known_lx) over (partition by life_table_id order by age_from)
                        / known_lx,
                        nqx,
                        -- A closed last row has no lx after it.
                        if(nmx is null, 2 * (1 - mean_survivors / known_lx), null)
                    )
            end as known_nqx,
            coalesce(nmx, - ln(greatest(1 - coalesce(known_nqx, 1), 1e-9)) / width) as rate
        from boundaries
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
            coalesce(known_nqx, width * nmx / (1 + (width - years_if_dying) * nmx)) as unbounded,
            if(width is null, 1, least(greatest(unbounded, 0), 1)) as dying
        from with_infancy
    )
select
    life_table_id,
    age_from,
    coalesce(
        product(1 - dying) over (
            partition by life_table_id
            order by age_from
            rows between unbounded preceding and 1 preceding
        ),
        1
    ) as alive,
    dying,
    years_if_dying,
    rate
from probabilities
