{% macro rule__ages_start_at_zero() %}
    with starts as (select * from census_series where education = 'total' and not is_confirmed)
    select
        *,
        youngest as value,
        0 as expected,
        youngest as found,
        cell([area_id, census_date::text, residence, sex])
        || ' has no ages below '
        || youngest
        || ', so its total leaves them out.' as message
    from located(starts)
{% endmacro %}
