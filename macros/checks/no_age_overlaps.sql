{% macro rule__no_age_overlaps() %}
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        input_table,
        greatest(previous_to + 1 - age_from, 0) as value,
        'In '
        || cell([area_id] || series)
        || ', age '
        || ages(age_from, age_to)
        || ' overlaps the group before it.' as message
    from age_step
    {% for span, other in [("age", "duration"), ("duration", "age")] %}
        union all
        select
            dataset,
            file,
            sheet,
            source_row,
            null,
            'flows',
            greatest(
                lag(coalesce({{ span }}_to, 999)) over (
                    partition by
                        dataset,
                        source_table,
                        basis,
                        census_date,
                        origin,
                        destination,
                        distance,
                        origin_residence,
                        destination_residence,
                        sex,
                        reason,
                        {{ other }}
                    order by {{ span }}_from, {{ span }}_to
                )
                + 1
                - {{ span }}_from,
                0
            ),
            'In the flow from '
            || origin
            || ' to '
            || destination
            || ', '
            || {{ span }}
            || ' overlaps the group before it.'
        from flow_cell
        where {{ span }}_from is not null
    {% endfor %}
{% endmacro %}
