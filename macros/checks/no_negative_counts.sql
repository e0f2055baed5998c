{% macro rule__no_negative_counts() %}
    {% for table, column in [
    ("population", "population"),
    ("flows", "migrants"),
    ("births", "births"),
    ("deaths", "deaths"),
    ("deaths", "exposure"),
    ("exposures", "exposure"),
    ("parities", "women"),
    ("parities", "children_ever_born"),
    ("reclassification", "population"),
    ("attractiveness", "attractiveness"),
] %}
        select
            dataset,
            file,
            sheet,
            source_row,
            {{ "destination_id" if table == "flows" else "area_id" }} as area_id,
            {{ column }} as value,
            0 as expected,
            value as found,
            '{{ column }} is ' || shown(value) || '; expected 0 or more.' as message
        from {{ ref("stg_" ~ table) }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
{% endmacro %}
