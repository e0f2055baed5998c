{% macro rule__parent_is_covered() %}
    with
        sums as (
            select
                parent.dataset,
                parent.area_id,
                parent.census_date,
                parent.place,
                parent.total as expected,
                sum(child.total) as found,
                sum(child.cells) + min(parent.cells) as cells
            from counted_parent
            join census_total as child using (dataset, area_id, census_date)
            join
                census_total as parent
                on child.dataset = parent.dataset
                and parent_id = parent.area_id
                and child.census_date = parent.census_date
            group by all
        )
    select
        *,
        found - expected as value,
        'The areas in '
        || area_id
        || ', '
        || census_date
        || ' hold '
        || shown(found)
        || ' of its '
        || shown(expected)
        || ' people. Some areas may be missing.' as message
    from located(sums)
{% endmacro %}
