-- The age intervals of each supplied life table and of the built-in standard, on a radix of 1.
{% set table = "dataset, area_id, first_year, last_year, residence, sex, education" %}
with
    given as (select * from {{ ref("stg_life_tables") }} where age_from is not null),

    standard as (select * from {{ ref("standard_life_table") }}),

    numbered as (
        select
            dense_rank() over (order by {{ table }}) as life_table_id,
            {{ table }},
            file,
            sheet,
            source_row,
            age_from::integer as age_from,
            age_to::integer as age_to,
            nlx,
            lx,
            nqx,
            nmx,
            nax,
            max(credit) over (partition by {{ table }}) as credit
        from given
    ),
    -- A last row that is closed leaves survivors, who make an open group of their own.
    open_groups as (
        select life_table_id, {{ table }}, file, sheet, source_row, credit, age_to + 1 as age_from
        from numbered
        qualify
            age_from = max(age_from) over (partition by life_table_id)
            and age_to is not null
            and coalesce(nlx, nqx, nmx) is not null
    ),
    intervals as (
        select *, true as is_given
        from numbered
        union all by name
        select *, false as is_given
        from open_groups
        union all by name
        select 0 as life_table_id, 'both' as sex, age_from, nlx::double as nlx, true as is_given
        from standard
    ),
    measured as (
        select
            *,
            lead(age_from) over (partition by life_table_id order by age_from) - age_from as width
        from intervals
    ),
    tables as (
        select
            life_table_id,
            bool_and(nlx is not null or not is_given) as has_nlx,
            case
                when bool_and(lx is not null or not is_given)
                then 'lx'
                when bool_and(nqx is not null or width is null)
                then 'nqx'
                when bool_and(nmx is not null or width is null)
                then 'nmx'
                else 'nLx'
            end as survival_column,
            -- The radix of nLx is the power of ten just above the person-years of one year of
            -- infancy.
            coalesce(
                first(lx order by age_from),
                pow(
                    10,
                    ceil(
                        log10(nullif(greatest(first(nlx / width order by age_from), 0), 0)) - 1e-12
                    )
                )
            ) as radix
        from measured
        group by all
    )
select * exclude (age_to, is_given) replace (nlx / radix as nlx, lx / radix as lx)
from measured
join tables using (life_table_id)
