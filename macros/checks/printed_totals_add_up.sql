{% macro rule__printed_totals_add_up() %}
    select
        * replace (coalesce(cells, 0) as cells),
        printed as expected,
        parts as found,
        found - expected as value,
        area_id
        || ': '
        || printed_totals.cell
        || ' add to '
        || shown(found)
        || '; the printed total is '
        || shown(expected)
        || '.' as message
    from {{ ref("stg_printed_totals") }} as printed_totals
{% endmacro %}
