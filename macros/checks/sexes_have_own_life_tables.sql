{# One table may serve both sexes, but not where the area's other periods have one for each. #}
{% macro rule__sexes_have_own_life_tables() %}
    with
        cells as (
            select *, coalesce(lx, nqx, nmx, nlx) as figure from {{ ref("stg_life_tables") }}
        ),
        pairs as (
            select
                dataset,
                area_id,
                residence,
                education,
                first_year,
                last_year,
                min(women.file) as file,
                min(women.sheet) as sheet,
                min(women.source_row) as source_row,
                bool_and(abs(women.figure - men.figure) <= 0.001 * men.figure) as is_same
            from cells as women
            join
                cells as men using (
                    dataset, area_id, residence, education, first_year, last_year, age_from
                )
            where women.sex = 'female' and men.sex = 'male'
            group by all
        )
    select
        *,
        (is_same and not bool_and(is_same) over (partition by dataset, area_id, residence))::integer
        as value,
        'The life table of '
        || cell([area_id, first_year || '-' || last_year, residence, education])
        || ' is the same for females as for males, unlike those of its other periods.' as message
    from pairs
{% endmacro %}
