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
   the least preferred of their methods, and any lender or doubt. #}
{% macro life_table_facts(area) -%}
    list(life_table_id order by year) as life_table_ids,
    arg_max(sources.method, (sources.preference, sources.method)) as life_table_method,
    min({{ lender("sources.area_id", area, "sources.lender_id") }}) as life_table_lender_id,
    bool_or(
        sources.area_id != {{ area }} or sources.borrows is not distinct from 'level'
    ) as is_life_table_borrowed,
    min(sources.doubt) as life_table_doubt
{%- endmacro %}

{# The best estimate of each life expectancy that is not known. A new source joins this union. #}
{% macro estimated_life_expectancies() -%}
    with
        methods as ({{ methods("life_table") }}),
        estimates as (
            select *
            from {{ ref("int_life_expectancy_estimated") }}
            union all by name
            select *
            from {{ ref("int_life_expectancy_modelled") }}
        )
    select distinct on (dataset, area_id, first_year, last_year, residence, sex) *
    from estimates
    join methods using (method)
    order by preference, method
{%- endmacro %}
