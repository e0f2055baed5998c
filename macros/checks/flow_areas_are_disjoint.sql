{% macro rule__flow_areas_are_disjoint() %}
    with
        named as (
            select distinct on (dataset, census_date, basis, area_id) *
            from
                (
                    select
                        dataset,
                        file,
                        sheet,
                        source_row,
                        census_date,
                        basis,
                        unnest([origin, destination]) as area_id
                    from flow_cell
                )
            order by file, source_row
        )
    select
        dataset,
        whole.file,
        whole.sheet,
        whole.source_row,
        whole.area_id,
        1 as value,
        'Flows name both '
        || whole.area_id
        || ' and its part '
        || min(part.area_id)
        || ', so people may be counted twice. Keep one level of areas.' as message
    from named as whole
    join named as part using (dataset, census_date, basis)
    semi join
        ancestry
        on ancestry.dataset = whole.dataset
        and ancestry.area_id = part.area_id
        and ancestor_id = whole.area_id
    group by dataset, whole.file, whole.sheet, whole.source_row, whole.area_id
    {% for side, other in [("origin", "destination"), ("destination", "origin")] %}
        union all
        select
            dataset,
            min(file),
            min(sheet),
            min(source_row),
            null,
            bool_and({{ side }} = 'total')::integer,
            'Flows with the {{ other }} '
            || {{ other }}
            || ' are given only in total. Name each {{ side }}, or write Unknown.'
        from flow_cell
        group by dataset, source_table, basis, census_date, {{ other }}
    {% endfor %}
{% endmacro %}
