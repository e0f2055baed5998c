{% macro rule__events_add_to_parent() %}
    with totals as (select * from {{ ref("int_doubt_total") }})
    select
        *,
        event as input_table,
        1 as value,
        events as expected,
        of_parts as found,
        'The areas in '
        || cell([area_id, first_year || '-' || last_year, residence, sex])
        || ' have '
        || shown(round(of_parts))
        || ' '
        || event
        || coalesce(', ' || shown(round(100 * ratio)) || ' %', '')
        || ' of its own '
        || shown(round(events))
        || '. No other result uses '
        || if(of_parts < events, 'theirs', 'its own')
        || ', unless you waive this.' as message
    from located(totals)
{% endmacro %}
