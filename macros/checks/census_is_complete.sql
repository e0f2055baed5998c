{% macro rule__census_is_complete() %}
    select
        *,
        population as found,
        1 as value,
        'The census of '
        || census_date
        || ' leaves out '
        || shown(population)
        || ' people of '
        || area_id
        || coalesce(' (' || reason || ')', '')
        || '. Estimates take them for migrants.' as message
    from {{ ref("stg_uncounted") }}
{% endmacro %}
