{% macro rule__events_add_up() %}
    {% set splits = {"age": "total", "sex": "both", "residence": "total"} %}
    with
        labelled as (
            select
                *,
                if(
                    age_kind = 'all',
                    'total',
                    coalesce('age ' || ages(age_from, age_to), 'age not stated')
                ) as age
            from {{ ref("int_event_cell") }}
        ),
        sums as (
            {% for column, total in splits.items() %}
                {% set others = splits | reject("eq", column) | join(", ") %}
                select
                    dataset,
                    area_id,
                    event as input_table,
                    min(place) filter ({{ column }} = '{{ total }}') as place,
                    sum(events) filter ({{ column }} = '{{ total }}') as expected,
                    sum(events) filter ({{ column }} != '{{ total }}') as found,
                    count(*) as cells,
                    'The '
                    || event
                    || ' by {{ column }} of '
                    || cell([area_id, first_year || '-' || last_year, {{ others }}]) as label
                from labelled
                group by dataset, area_id, event, first_year, last_year, {{ others }}
                {% if not loop.last %}
                    union all
                {% endif %}
            {% endfor %}
        )
    select
        *,
        found - expected as value,
        label
        || ' add to '
        || shown(found)
        || '; the stated total is '
        || shown(expected)
        || '.' as message
    from located(sums)
    where value is not null
{% endmacro %}
