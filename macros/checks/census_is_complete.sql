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
        || '. The forecast, the projection and the adjusted counts add them; on the counted basis, other estimates take them for migrants.'
        as message
    from {{ ref("stg_uncounted") }}
    semi join {{ ref("int_census") }} using (dataset, area_id, census_date)
{% endmacro %}
