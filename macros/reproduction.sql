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

{# The first and last age that a fertility rate is for. An open group runs to 49, or for five years,
   and births from age 55 count with those of 50-54. #}
{% macro ages_of_childbearing() -%}
    least(age_from, 54) as youngest,
    least(coalesce(age_to, greatest(age_from + 4, 49)), 54) as oldest
{%- endmacro %}

{# Whether a row of int_fertility is the dataset's own measure of births, and no inference. #}
{% macro is_own_fertility() -%}
    evidence in ('stated', 'parities', 'births_and_parities')
{%- endmacro %}

{# A TFR from fewer children than this is out by over a tenth by chance. #}
{% macro fewest_children() -%} 100 {%- endmacro %}

{# Whether it may start a projection: it is of all women, in no doubt, and of children enough. #}
{% macro is_usable_fertility() -%}
    (
        education = 'total'
        and tfr > 0
        and is_spare is not true
        and doubt is null
        and coalesce(children >= {{ fewest_children() }}, true)
    )
{%- endmacro %}

{# A rise in P/F from 20-24 to 30-34 that shows fertility to be falling. #}
{% macro steep_rise() -%} 0.1 {%- endmacro %}

{# The mean P/F ratios within which births and parities are believed together. #}
{% macro lowest_pf_ratio() -%} 0.8 {%- endmacro %}
{% macro highest_pf_ratio() -%} 1.3 {%- endmacro %}
