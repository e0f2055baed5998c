{% macro rule__education_levels_are_known() %}
    with
        used as (
            select dataset, education, min(place) as place
            from census_series
            where education != 'total'
            group by all
        )
    select
        *,
        (education not in (select label from {{ ref("education_levels") }}))::integer as value,
        'Education '''
        || education
        || ''' is none of no education, some primary, primary, lower secondary, upper secondary or post secondary. The projection will run without education.'
        as message
    from located(used)
{% endmacro %}
