{# A level after `moves` moves of `years` each, by the coefficients of the seed world_pathways.
   The pace is a logistic function of the level. For life expectancy it is the gain in five years,
   and for the TFR it is the part of the gap to the long-run level that five years close. #}
{% macro along_world_pathway(start, moves, years) -%}
    list_reduce(
        range({{ moves }})::double[],
        lambda level,
        move:level
        + {{ years }}
        / 5
        * (low_pace + (high_pace - low_pace) * {{ inverse_logit("(level - middle) / width") }})
        * coalesce(long_run - level, 1),
        {{ start }}
    )
{%- endmacro %}

{# The coefficients that along_world_pathway reads, for each pathway and sex. #}
{% macro world_curves() -%}
    select
        pathway,
        sex as curve_sex,
        {% for name in ["low_pace", "high_pace", "middle", "width", "long_run"] %}
            min(value) filter (coefficient = '{{ name }}') as {{ name }},
        {% endfor %}
    from {{ ref("world_pathways") }}
    group by all
{%- endmacro %}
