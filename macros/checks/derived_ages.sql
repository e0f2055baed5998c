{# Age groups that no table gives, and that follow by subtraction from groups that overlap. #}
{% macro derived_ages(is_negative) %}
    with
        derived as (
            select *
            from population_cell
            where is_derived
            union all by name
            select *, 'total' as education
            from {{ ref("int_combined_count") }}
            where is_derived
        )
    select
        *,
        population as found,
        {% if is_negative %} least(population, 0)
        {% else %} (source_table = 'population' and population >= 0)::integer
        {% endif %} as value,
        'The age groups of '
        || cell([area_id, census_date::text, residence, sex, education])
        || ' overlap, and leave '
        || shown(population)
        || ' people aged '
        || ages(age_from, age_to)
        || '{{ ", which cannot be." if is_negative else ". Check that each label is right." }}'
        as message
    from located(derived)
{% endmacro %}

{% macro rule__overlapping_ages_fit() %} {{ derived_ages(is_negative=true) }} {% endmacro %}

{% macro rule__ages_are_given() %} {{ derived_ages(is_negative=false) }} {% endmacro %}
