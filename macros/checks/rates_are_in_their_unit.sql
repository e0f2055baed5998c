{# `value` is the rate's position between its lowest and highest possible values. #}
{% macro rule__rates_are_in_their_unit() %}
    {% for table, rate, lowest, highest, unit in [
    ("life_tables", "nqx", 0, 1, "a probability, not per 1,000"),
    ("life_tables", "nmx", 0, "if(age_from < 80, 1, 6)", "deaths per person a year, not per 1,000"),
    ("life_tables", "nax", 0, "coalesce(age_to - age_from + 1, 40)", "years"),
    ("mortality", "life_expectancy", 15, 100, "years"),
    ("mortality", "infant_mortality_rate", 1, 600, "deaths per 1,000 births"),
    ("mortality", "under_five_mortality_rate", "greatest(infant_mortality_rate, 1)", 750, "deaths per 1,000 births, those of infants included"),
    ("mortality", "crude_death_rate", 0.5, 100, "deaths per 1,000 people"),
    ("survival_ratios", "survival_ratio", 0.001, 2, "a ratio, not a percentage"),
    ("fertility", "births_per_woman", 0, 0.7, "births per woman a year, not per 1,000"),
    ("fertility", "tfr", 0.1, 12, "births per woman"),
    ("fertility", "sex_ratio_at_birth", 0.8, 1.4, "boys per girl, such as 1.05"),
    ("parities", "children_ever_born / nullif(women, 0)", "if(age_from between 30 and 49 and women >= 50, 0.2, 0)", 15, "counts of children and of women, not means"),
    ("parities", "children_surviving", 0, "greatest(children_ever_born, 0.5)", "at most the children ever born"),
    ("coverage", "undercount", -0.5, 0.5, "a fraction, not a percentage"),
    ("boundary_changes", "share", 0, 1, "a fraction, not a percentage"),
] %}
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            '{{ table }}' as input_table,
            {{ rate }} as found,
            (found - {{ lowest }}) / ({{ highest }} - {{ lowest }}) as value,
            least(greatest(found, {{ lowest }}), {{ highest }}) as expected,
            '{{ rate | replace("nullif(women, 0)", "women") }} is '
            || shown(found)
            || '; expected '
            || {{ lowest }}
            || ' to '
            || shown({{ highest }})
            || ' ({{ unit }}).' as message
        from {{ ref("stg_" ~ table) }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
{% endmacro %}
