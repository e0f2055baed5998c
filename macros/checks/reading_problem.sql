{% macro reading_problem(kind) %}
    select dataset, file, sheet, source_row, 1 as value, message
    from {{ ref("stg_problems") }}
    where kind = '{{ kind }}'
{% endmacro %}

{% macro rule__unreadable_input() %} {{ reading_problem("unreadable") }} {% endmacro %}

{% macro rule__unknown_area() %} {{ reading_problem("unknown_area") }} {% endmacro %}

{% macro rule__reading_assumption() %} {{ reading_problem("assumed") }} {% endmacro %}

{% macro rule__series_left_out() %}
    select
        * exclude (message, check_name),
        1 as value,
        'The '
        || replace(input_table, '_', ' ')
        || ' of '
        || area_id
        || ', '
        || coalesce(census_date::text, last_year::text)
        || ' is left out, for '
        || check_name
        || '. '
        || message as message
    from {{ ref("stg_left_out") }}
{% endmacro %}
