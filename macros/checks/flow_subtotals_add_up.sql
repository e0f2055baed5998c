{% macro rule__flow_subtotals_add_up() %}
    {% set splits = ["origin", "destination", "origin_residence", "destination_residence", "sex", "age", "duration", "reason"] %}
    {% for column in splits %}
        {% set others = splits | reject("eq", column) | join(", ") %}
        {% set is_total = column ~ " in ('total', 'both')" %}
        select
            dataset,
            min(file) filter ({{ is_total }}) as file,
            min(sheet) filter ({{ is_total }}) as sheet,
            min(source_row) filter ({{ is_total }}) as source_row,
            sum(migrants) filter ({{ is_total }}) as expected,
            sum(migrants) filter (not {{ is_total }}) as found,
            count(*) as cells,
            found - expected as value,
            'The parts by {{ column | replace("_", " ") }} of the flow '
            || cell([{{ others }}])
            || ' add to '
            || shown(found)
            || '; the stated total is '
            || shown(expected)
            || '.' as message
        from flow_cell
        group by
            dataset,
            source_table,
            basis,
            census_date,
            {{ others }}
            {% if column != "origin" %}, distance{% endif %}
        having value is not null
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
{% endmacro %}
