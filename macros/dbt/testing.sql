{% test one_row_per(model, columns) %}
    select {{ columns | join(", ") }}, count(*) as row_count
    from {{ model }}
    group by all
    having row_count > 1
{% endtest %}

{# Replaces dbt's own, so that unit tests compare floats to six decimals and not to the last bit. #}
{% macro get_unit_test_sql(main_sql, expected_fixture_sql, expected_column_names) -%}
    {% for side, rows in [("actual", main_sql), ("expected", expected_fixture_sql)] %}
        select
            {% for name in expected_column_names %}
                if(
                    typeof({{ name }}) = 'DOUBLE',
                    (round(try_cast({{ name }}::text as double), 6) + 0)::text,
                    {{ name }}::text
                ) as {{ name }},
            {% endfor %}
            '{{ side }}' as actual_or_expected
        from ({{ rows }})
        {% if loop.first %}
            union all
        {% endif %}
    {% endfor %}
{%- endmacro %}
