{# The open group's bounds lie a little outside those of any national table on record. #}
{% macro rule__life_expectancy_is_plausible() %}
    with
        figures as (
            select
                dataset,
                file,
                sheet,
                source_row,
                area_id,
                label,
                last_year,
                0 as age,
                life_expectancy as found,
                {{ lowest_plausible("'deaths'") }} as lowest,
                {{ highest_plausible("'deaths'") }} as highest
            from life_table_level
            union all
            select
                dataset,
                file,
                sheet,
                last_row,
                area_id,
                label,
                last_year,
                open_age,
                open_life_expectancy,
                greatest(0.18 * (90 - open_age), 0.8),
                greatest(0.8 * (103 - open_age), 6)
            from life_table_level
            union all
            select
                dataset,
                file,
                sheet,
                source_row,
                area_id,
                'The mortality of '
                || cell([area_id, first_year || '-' || last_year, residence, sex]),
                last_year,
                0,
                life_expectancy,
                {{ lowest_plausible("'deaths'") }},
                {{ highest_plausible("'deaths'") }}
            from {{ ref("stg_mortality") }}
        )
    select
        *,
        least(greatest(found, lowest), highest) as expected,
        (found not between lowest and highest)::integer as value,
        label
        || ' gives a life expectancy of '
        || shown(round(found, 1))
        || ' years at '
        || if(age = 0, 'birth', 'age ' || age)
        || '; expected '
        || shown(lowest)
        || ' to '
        || shown(highest)
        || '.' as message
    from figures
{% endmacro %}
