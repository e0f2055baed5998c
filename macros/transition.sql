{# A destination's share of an origin's migrants, after its pull has changed by `attraction`. #}
{% macro transition_probability(base_migrants, attraction, origin) -%}
    {% set weight = base_migrants ~ " * pow(" ~ attraction ~ ", " ~ var("transition_elasticity") ~ ")" %}
    ({{ weight }} / nullif(sum({{ weight }}) over (partition by {{ origin }}), 0))
{%- endmacro %}

{% macro implied_migrants(out_migrants, probability) -%}
    ({{ out_migrants }} * {{ probability }})
{%- endmacro %}
