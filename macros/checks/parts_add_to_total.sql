{% macro parts_add_to_total(column, total, parts) %}
    {% set others = ["residence", "sex", "education"] | reject("eq", column) | join(", ") %}
    with
        sums as (
            select
                dataset,
                source_table,
                area_id,
                census_date,
                {{ others }},
                age_kind,
                age_from,
                age_to,
                min(place) filter ({{ column }} = '{{ total }}') as place,
                sum(population) filter ({{ column }} = '{{ total }}') as expected,
                sum(population) filter ({{ column }} != '{{ total }}') as found,
                count(*) as cells,
                count(*) = 2 as has_one_part
            from population_cell
            group by all
            having expected is not null and found is not null
        )
    select
        *,
        found - expected as value,
        '{{ parts }} of ' || cell(
            [
                area_id,
                census_date::text,
                {{ others }},
                'age ' || coalesce(ages(age_from, age_to), age_kind)
            ]
        )
        || ' add to '
        || shown(found)
        || '; the stated total is '
        || shown(expected)
        || '.'
        || if(has_one_part, ' Only one part is given; add the rest.', '') as message
    from located(sums)
    -- People of unstated age who are a remainder would only echo a fault at another age.
    where
        age_kind != 'unstated'
        or (dataset, file) not in (
            select (dataset, file) from {{ ref("stg_source_files") }} where totals_include_unstated
        )
{% endmacro %}

{% macro rule__sexes_add_to_persons() %}
    {{ parts_add_to_total("sex", "both", "The sexes") }}
{% endmacro %}

{% macro rule__residences_add_to_total() %}
    {{ parts_add_to_total("residence", "total", "Rural and urban") }}
{% endmacro %}

{% macro rule__education_adds_to_total() %}
    {{ parts_add_to_total("education", "total", "The education levels") }}
{% endmacro %}
