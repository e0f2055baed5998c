{% macro rule__total_listed_as_area() %}
    with
        siblings as (
            select census_total.*, sum(total) over family - total as others
            from census_total
            join {{ ref("stg_areas") }} using (dataset, area_id)
            window family as (partition by dataset, parent_id, census_date)
            qualify count(*) over family > 2 and total > 0
        )
    select
        *,
        (abs(total - others) <= 0.001 * total)::integer as value,
        area_id
        || ' has as many people in '
        || census_date
        || ' as all the areas beside it ('
        || shown(total)
        || '). If it is their total, make it their parent in the areas table.' as message
    from located(siblings)
{% endmacro %}
