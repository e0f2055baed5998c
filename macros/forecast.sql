{# The named rows of the seed forecast_parameters, as one row of columns. #}
{% macro forecast_parameters() -%}
    select
        {% for name in varargs %}
            min(value::double) filter (parameter = '{{ name }}') as {{ name }},
        {% endfor %}
    from {{ ref("forecast_parameters") }}
{%- endmacro %}

{# Censuses a few weeks off five or ten years apart are taken as that far apart. #}
{% macro snapped_years(years) -%}
    if(
        {{ years }} > 1 and abs({{ years }} - 5 * round({{ years }} / 5)) < 0.25,
        5 * round({{ years }} / 5),
        {{ years }}
    )
{%- endmacro %}

{# The weight of an interval, if each five years count `memory` times as much as the next five. #}
{% macro interval_weight() -%}
    (pow(memory, years_back / 5) * (1 - pow(memory, years / 5)))
{%- endmacro %}

{# The expected error of a log total, from that at ten years. #}
{% macro error_after(years) -%}(error_at_10 * pow({{ years }} / 10, horizon_power)) {%- endmacro %}

{% macro interval_bounds(total, error) -%}
    {% for level in [80, 95] %}
        {{ total }} * exp(- times_{{ level }} * {{ error }}) as lower_{{ level }},
        {{ total }} * exp(times_{{ level }} * {{ error }}) as upper_{{ level }},
    {% endfor %}
{%- endmacro %}

{# Every launch's people by sex and age, in areas of every level. #}
{% macro forecast_cells() -%}
    with smallest as (select * from {{ ref("int_forecast_area") }} where is_smallest)
    select *
    from {{ ref("int_forecast") }}
    semi join smallest using (launch_id, area_no)
    union all by name
    select *
    from {{ ref("int_forecast_sum") }}
{%- endmacro %}

{# The part of a value that lies further than `limit` from zero. #}
{% macro beyond(value, limit) -%}
    (sign({{ value }}) * greatest(abs({{ value }}) - {{ limit }}, 0))
{%- endmacro %}
