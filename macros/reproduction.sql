{% macro total_fertility(births_per_woman) -%} (5 * sum({{ births_per_woman }})) {%- endmacro %}

{% macro mean_age_of_childbearing(births_per_woman, age_from) -%}
    (sum({{ births_per_woman }} * ({{ age_from }} + 2.5)) / nullif(sum({{ births_per_woman }}), 0))
{%- endmacro %}

{# What NRR* less NRR says of migration. The rounding keeps 0.1 from reading as 0.0999. #}
{% macro migration_class(difference) -%}
    case
        when round(abs({{ difference }}), 9) < {{ var("negligible_nrr_difference") }}
        then 'negligible'
        when {{ difference }} > 0
        then 'net in-migration'
        when {{ difference }} < 0
        then 'net out-migration'
    end
{%- endmacro %}


{# A share of a region has the region's mix of rural and urban, which may be far from its own. #}
{% macro lacks_earlier_split() -%}
    (boundary_adjustment = 'share of region' and residence != 'total')
{%- endmacro %}
