{# The ways of estimating a quantity, each with its place in the order of preference. #}
{% macro methods(quantity) -%}
    select * exclude (quantity, wording)
    from {{ ref("estimate_methods") }}
    where quantity = '{{ quantity }}'
{%- endmacro %}

{# The area whose figure an estimate for `area` rests on, or null if that is its own. #}
{% macro lender(source_area, area, its_lender="null") -%}
    coalesce(nullif({{ source_area }}, {{ area }}), {{ its_lender }})
{%- endmacro %}

{# What several life tables of `sources` that serve one figure come to: their ids in order of time,
   the least preferred of their methods, and any lender. #}
{% macro life_table_facts(area) -%}
    list(life_table_id order by year) as life_table_ids,
    arg_max(sources.method, (sources.preference, sources.method)) as life_table_method,
    min({{ lender("sources.area_id", area, "sources.lender_id") }}) as life_table_lender_id,
    bool_or(
        sources.area_id != {{ area }} or sources.borrows is not distinct from 'level'
    ) as is_life_table_borrowed
{%- endmacro %}
