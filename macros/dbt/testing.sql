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

{# Replaces dbt's own, which spends a query on the columns of each input of a unit test.
   Joining the real table on false gives its types, and nulls in the columns that are left out. #}
{% macro get_fixture_sql(rows, column_name_to_data_types) -%}
    {% set names = rows | map("list") | sum(start=[]) | unique | list %}
    {% if not names %} select * from {{ this }} where false
    {% else %}
        select
            typed.* replace (
                {% for name in names %}
                    cast_to_type(given."{{ name }}", typed."{{ name }}") as "{{ name }}",
                {% endfor %}
            )
        from
            (
                values
                    {% for row in rows %}
                        (
                            {% for name in names %}
                                {% set value = row.get(name) %}
                                {{ "null" if value is none else "'" ~ (value ~ "") | replace("'", "''") ~ "'" }},
                            {% endfor %}
                        ),
                    {% endfor %}
            ) as given("{{ names | join('", "') }}")
        left join {{ this }} as typed on false
    {% endif %}
{%- endmacro %}
