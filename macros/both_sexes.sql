{# A life-table value for a cohort of boys and girls born in the default ratio. #}
{% macro both_sexes(male, female) -%}
    {% set boys = var("default_sex_ratio_at_birth") %}
    (({{ boys }} * {{ male }} + {{ female }}) / ({{ boys }} + 1))
{%- endmacro %}
