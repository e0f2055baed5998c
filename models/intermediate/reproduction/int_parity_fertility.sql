-- Fertility rates from the gain in parity of each cohort between two censuses (UN Manual X).
with
    increments as (
        select
            *,
            end_parity - lag(start_parity, divide(cohort_years, 5), 0) over (
                partition by dataset, area_id, residence, start_date order by age_from
            ) as parity_increment
        from {{ ref("int_parity") }}
    ),
    -- A cohort cannot lose children ever born: a fall means that older women left some out.
    -- Chaining the increments gives the parities of a cohort that lived by the period's rates.
    chained as (
        select
            *,
            sum(greatest(parity_increment, 0)) over (
                partition by dataset, area_id, residence, start_date, age_from % cohort_years
                order by age_from
            ) as parity
        from increments
    ),
    -- A parity is the mean of cumulated fertility over five years; a cubic through four of
    -- them gives cumulated fertility at the end of the group. The first starts from 0 at age 15.
    cumulated as (
        select
            *,
            case
                when age_from = 15
                then (17 * parity + 8 * lead(parity) over ages - lead(parity, 2) over ages) / 18
                when age_from = 45
                then parity
                else
                    (
                        7 * (parity + lead(parity) over ages)
                        - lag(parity, 1, 0) over ages
                        - coalesce(lead(parity, 2) over ages, lead(parity) over ages)
                    )
                    / 12
            end as by_end_of_group
        from chained
        window ages as (partition by dataset, area_id, residence, start_date order by age_from)
    ),
    rising as (
        select
            *,
            greatest(
                max(by_end_of_group) over (
                    partition by dataset, area_id, residence, start_date order by age_from
                ),
                0
            ) as never_falling
        from cumulated
    )
select
    dataset,
    area_id,
    residence,
    {{ year_from("start_date") }} as first_year,
    {{ year_from("end_date") }} - 1 as last_year,
    age_from,
    parity_increment,
    (
        never_falling - lag(never_falling, 1, 0) over (
            partition by dataset, area_id, residence, start_date order by age_from
        )
    )
    / 5 as births_per_woman,
    parity_increment < 0 or never_falling > by_end_of_group + 1e-9 as is_adjusted,
    sqrt(start_women * end_women) as women
from rising
