{# Pairs each area of `counted` (dataset, census_date, area_id) with the areas above it that have
   no counts of their own, up to the first that has. #}
{% macro uncounted_ancestors(counted) -%}
    select counted.dataset, counted.census_date, counted.area_id, ancestors.ancestor_id
    from {{ counted }} as counted
    join
        {{ ref("int_area_ancestor") }} as ancestors
        on counted.dataset = ancestors.dataset
        and counted.area_id = ancestors.area_id
        and ancestors.distance > 0
    left join
        {{ counted }} as above
        on counted.dataset = above.dataset
        and counted.census_date = above.census_date
        and ancestors.ancestor_id = above.area_id
    qualify
        count(above.area_id) over (
            partition by counted.dataset, counted.census_date, counted.area_id
            order by ancestors.distance
        )
        = 0
{%- endmacro %}

{# Each row of `cells` as it is and, where it is rural or urban, again as part of the total. #}
{% macro with_total_residence(cells) -%}
    select * replace (unnest(if(residence = 'total', ['total'], [residence, 'total'])) as residence)
    from {{ cells }}
{%- endmacro %}
