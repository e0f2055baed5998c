{% macro rule__life_table_declines() %}
    with
        levels as (
            select *, 'lx' as measure, lx as found
            from {{ ref("stg_life_tables") }}
            where lx is not null
            union all
            select *, 'nLx per year of age', nlx / (age_to - age_from + 1)
            from {{ ref("stg_life_tables") }}
            where nlx is not null and age_to is not null
        )
    select
        *,
        lag(found) over (
            partition by dataset, area_id, first_year, last_year, residence, sex, education, measure
            order by age_from
        ) as expected,
        case
            when found < 0 or (found = 0 and age_from = 0)
            then 1
            else found - expected * (1 + 1e-12)
        end as value,
        'In the life table of '
        || cell([area_id, first_year || '-' || last_year, residence, sex, education])
        || ', '
        || measure
        || ' is '
        || shown(found)
        || ' at age '
        || age_from
        || if(age_from = 0, '; expected above 0', '; expected 0 or more')
        || coalesce(' and at most ' || shown(expected), '')
        || '.' as message
    from levels
{% endmacro %}
