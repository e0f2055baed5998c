{% macro rule__last_age_is_open() %}
    with
        ends as (
            select * replace (last_place as place)
            from census_series
            where oldest is not null and education = 'total'
        )
    select
        *,
        (oldest < 100 and not is_confirmed)::integer as value,
        'The last age group of '
        || cell([area_id, census_date::text, residence, sex])
        || ' ends at '
        || oldest
        || ' and is not open. Write it as an open group such as 80+, or add a row for age '
        || (oldest + 1)
        || '+.' as message
    from located(ends)
{% endmacro %}
