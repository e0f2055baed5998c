{# Each given figure beside what the table's other columns make of it. `allowed` is for rounding. #}
{% macro rule__life_table_columns_agree() %}
    with
        cells as (
            select *, if(radix >= 100, 1 / radix, 0.001) as unit from life_table_row where alive > 0
        ),
        figures as (
            select
                *,
                'lx' as measure,
                lx * radix as found,
                alive * radix as expected,
                (unit + 0.005 * lx) * radix as allowed
            from cells
            union all
            select
                *,
                'nqx',
                nqx,
                deaths / alive,
                0.0001 + 0.02 * nqx + if(survival_column = 'nqx', 0, 2 * unit / alive)
            from cells
            union all
            select
                *,
                'nmx',
                nmx,
                deaths / nullif(years, 0),
                0.0001 + 0.05 * nmx + if(nlx is null and lx is null, 0, 2 * unit / years)
            from cells
            where width is not null or nmx > 0
            union all
            select
                *,
                'nax',
                nax,
                (years - width * (alive - deaths)) / nullif(deaths, 0),
                0.1 * width + 2 * width * unit / deaths
            from cells
            union all
            select
                *,
                'nLx',
                nlx * radix,
                least(greatest(nlx, width * (alive - deaths)), width * alive) * radix,
                width * (unit + 0.001 * alive) * radix
            from cells
            where width is not null
        )
    select distinct
        on (life_table_id) *,
        1 as value,
        label
        || ' gives '
        || measure
        || ' at age '
        || age_from
        || ' as '
        || shown(found)
        || ', which disagrees with the '
        || shown(expected)
        || ' that its other columns '
        || if(measure = 'nLx', 'allow.', 'give. That one is used.') as message
    from figures
    where abs(found - expected) > allowed
    order by age_from, measure
{% endmacro %}
