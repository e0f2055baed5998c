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

{# Whether a date's counts are of everyone, in a select from int_census grouped by calendar and date.
   They are not if they have a fifth fewer people than at the last date or in the last ten years,
   unless they have as many areas as the last date, and none before had more. #}
{% macro is_whole_count() -%}
    {% set dates = "partition by dataset, calendar_id order by census_date" %}
    (
        (
            count(*) = lag(count(*)) over ({{ dates }})
            and count(*) = max(count(*)) over ({{ dates }})
        )
        or max(population)
        >= (1 - 1 / 5)
        * greatest(
            lag(max(population)) over ({{ dates }}),
            max(max(population)) over ({{ dates }} range interval 10 years preceding)
        )
    )
{%- endmacro %}

{# The rows of int_base_total, without sums of areas at dates when only some areas were counted. #}
{% macro whole_counts() -%}
    with dates as ({{ census_dates(ref("int_base_total")) }})
    select censuses.*
    from {{ ref("int_base_total") }} as censuses
    join dates using (dataset, calendar_id, census_date)
    where is_whole or not is_sum_of_areas
{%- endmacro %}
