{% macro rule__periods_are_whole() %}
    {% for table in ["life_tables", "mortality", "fertility", "births", "deaths", "survival_ratios", "reclassification", "exceptional_periods"] %}
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            '{{ table }}' as input_table,
            (last_year < first_year)::integer as value,
            'last_year ' || last_year || ' is before first_year ' || first_year || '.' as message
        from {{ ref("stg_" ~ table) }}
        union all
    {% endfor %}
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        'fertility',
        (
            births_per_woman is not null
            and (age_from is null or (births_per_woman > 0 and (age_from < 10 or age_from > 55)))
        )::integer,
        'births_per_woman needs an age between 10 and 55.'
    from {{ ref("stg_fertility") }}
    union all
    select
        dataset,
        min(file),
        min(sheet),
        min(source_row),
        area_id,
        'fertility',
        (min(age_from) > 15 or max(coalesce(age_to, 999)) < 44)::integer,
        'The rates of '
        || cell([area_id, first_year || '-' || last_year, residence, education])
        || ' must cover ages 15 to 44 at least.'
    from {{ ref("stg_fertility") }}
    where births_per_woman is not null
    group by dataset, area_id, first_year, last_year, residence, education
    union all
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        'parities',
        (
            age_from between 15 and 49
            and (age_to is null or divide(age_from, 5) != divide(age_to, 5))
        )::integer,
        'Parities need single ages or five-year groups from 15-19 to 45-49, not '
        || ages(age_from, age_to)
        || '.'
    from {{ ref("stg_parities") }}
{% endmacro %}
