{# A total under a label that Censal does not know would be added to its own parts. #}
{% macro rule__no_total_among_categories() %}
    with
        sexes as (
            select
                dataset,
                census_date,
                sex as label,
                min(place) as place,
                sum(total) as found,
                coalesce(
                    sum(found) filter (sex in ('male', 'female')) over census,
                    sum(found) filter (sex = 'both') over census,
                    0
                ) as expected
            from census_series
            group by dataset, census_date, sex
            window census as (partition by dataset, census_date)
            qualify sex not in ('male', 'female', 'both')
        ),
        levels as (
            select
                dataset,
                census_date,
                education as label,
                min(place) as place,
                sum(total) as found,
                sum(found) over census - found as expected
            from census_series
            where education != 'total'
            group by dataset, census_date, education
            window census as (partition by dataset, census_date)
            qualify
                count(*) over census > 2
                and education not in (select label from {{ ref("education_levels") }})
        ),
        categories as (
            select *, found >= 0.9 * expected as is_total, 'Write male, female or both.' as advice
            from sexes
            union all
            select
                *, abs(found - expected) <= 0.001 * expected, 'If it is their total, write Total.'
            from levels
        )
    select
        *,
        (is_total and found > 0)::integer as value,
        ''''
        || label
        || ''' has '
        || shown(found)
        || ' people in '
        || census_date
        || ', beside '
        || shown(expected)
        || ' in the known categories. '
        || advice as message
    from located(categories)
{% endmacro %}
