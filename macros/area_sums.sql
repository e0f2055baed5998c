{# Pairs each area of `counted` (dataset, area_id and the `keys`) with the areas above it that have
   no such row of their own, up to the first that has. #}
{% macro uncounted_ancestors(counted, keys=["census_date"]) -%}
    {% set own_keys = "counted." ~ keys | join(", counted.") %}
    select counted.dataset, {{ own_keys }}, counted.area_id, ancestors.ancestor_id
    from {{ counted }} as counted
    join
        {{ ref("int_area_ancestor") }} as ancestors
        on counted.dataset = ancestors.dataset
        and counted.area_id = ancestors.area_id
        and ancestors.distance > 0
    left join
        {{ counted }} as above on counted.dataset = above.dataset
        {% for key in keys %} and counted.{{ key }} = above.{{ key }} {% endfor %}
        and ancestors.ancestor_id = above.area_id
    qualify
        count(above.area_id) over (
            partition by counted.dataset, {{ own_keys }}, counted.area_id
            order by ancestors.distance
        )
        = 0
{%- endmacro %}

{# Each row of `cells` as it is and, where it is rural or urban, again as part of the total. #}
{% macro with_total_residence(cells) -%}
    select * replace (unnest(if(residence = 'total', ['total'], [residence, 'total'])) as residence)
    from {{ cells }}
{%- endmacro %}
