{# The survival-ratio formulas. The marts and the replication table both use these. #}
{# Person-years of a cohort later in the life table, over its person-years earlier. #}
{% macro life_table_ratio(later_years, earlier_years) -%}
    (({{ later_years }}) / nullif({{ earlier_years }}, 0))
{%- endmacro %}

{% macro census_ratio(start_population, end_population) -%}
    ({{ end_population }} / nullif({{ start_population }}, 0))
{%- endmacro %}

{% macro growth_rate(start_population, end_population, years) -%}
    (ln(nullif({{ end_population }}, 0) / nullif({{ start_population }}, 0)) / ({{ years }}))
{%- endmacro %}

{% macro moved_back(population, growth_rate, years) -%}
    ({{ population }} * exp(- ({{ growth_rate }}) * ({{ years }})))
{%- endmacro %}

{% macro net_forward(start_population, end_population, survival_ratio) -%}
    ({{ end_population }} - {{ survival_ratio }} * {{ start_population }})
{%- endmacro %}

{% macro net_reverse(start_population, end_population, survival_ratio) -%}
    ({{ end_population }} / {{ survival_ratio }} - {{ start_population }})
{%- endmacro %}

{% macro net_average(forward, reverse) -%}(({{ forward }} + {{ reverse }}) / 2) {%- endmacro %}

{# Children move with their mothers. Of those now aged a, the share a / years was born before an
   evenly timed move: 1/4 of ages 0-4 and 3/4 of ages 5-9 over ten years. #}
{% macro child_migrants(children, women, net_women, age_from, age_to, years) -%}
    (
        ({{ age_from }} + {{ age_to }} + 1)
        / 2
        / {{ years }}
        * {{ children }}
        / nullif({{ women }}, 0)
        * {{ net_women }}
    )
{%- endmacro %}

{# Mothers of children aged 0-4 are 15-44 in the UN's form and 15-49 in the national one. #}
{% macro oldest_mother(form) -%} {{ 44 if form == "un" else 49 }} {%- endmacro %}
