{% macro reading_problem(kind) %}
    select dataset, file, sheet, source_row, 1 as value, message
    from {{ ref("stg_problems") }}
    where kind = '{{ kind }}'
{% endmacro %}

{% macro rule__unreadable_input() %} {{ reading_problem("unreadable") }} {% endmacro %}

{% macro rule__unknown_area() %} {{ reading_problem("unknown_area") }} {% endmacro %}

{% macro rule__reading_assumption() %} {{ reading_problem("assumed") }} {% endmacro %}
