{% macro rule__total_is_the_whole() %}
    select distinct
        on (dataset) *,
        1 as value,
        'The area written here as Total, or the like, was read as the whole, but has '
        || shown(found)
        || ' people beside '
        || shown(expected)
        || ' in the others. If it is an area of that name, list it in an areas table.' as message
    from located(small_whole)
    order by source_row
{% endmacro %}
