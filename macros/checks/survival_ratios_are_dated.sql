{# One set of ratios cannot serve intervals of different lengths. #}
{% macro rule__survival_ratios_are_dated() %}
    select
        dataset,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        (max(years) - min(years) > 1)::integer as value,
        'The censuses are from '
        || round(min(years), 1)
        || ' to '
        || round(max(years), 1)
        || ' years apart, so each survival ratio needs its first_year and last_year.' as message
    from {{ ref("stg_survival_ratios") }}
    join {{ ref("int_calendar") }} using (dataset, area_id)
    join census_step using (dataset, calendar_id)
    where first_year is null and has_cohorts
    group by dataset, calendar_id
{% endmacro %}
