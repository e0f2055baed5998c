{% macro rule__life_table_closes_well() %}
    with
        tables as (
            select
                dataset,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                min(file) as file,
                min(sheet) as sheet,
                max(source_row) as source_row,
                max(age_from) as open_age,
                min(nlx) filter (age_to is null) as open_years,
                arg_max(5 * nlx / (age_to - age_from + 1), age_from) as years_before,
                education
            from {{ ref("stg_life_tables") }}
            group by dataset, area_id, first_year, last_year, residence, sex, education
        ),
        completed as (
            select
                dataset,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                education,
                closed_by,
                max(age_from) as closes_at
            from {{ ref("int_life_table_given") }}
            group by all
        )
    select
        *,
        case
            when closed_by = 'too few deaths'
            then
                'has few deaths or none at its last ages, so survival past '
                || closes_at
                || ' is extrapolated from younger ages or from the standard table.'
            when closed_by = 'extrapolated' and closes_at < 80
            then
                'gives no way to close its open group, so survival past '
                || closes_at
                || ' is extrapolated and may be far out. Give that group''s nLx or nmx, or the life expectancy in mortality.'
            when
                open_years > 0
                and (
                    open_age <= 75
                    and open_years < 0.9 * years_before
                    or open_age = 80
                    and open_years < 0.75 * years_before
                    and last_year >= 2000
                )
            then
                'has a small nLx for its open group, '
                || open_age
                || '+. It must be the person-years of all older ages, not of five years.'
        end as fault,
        (fault is not null)::integer as value,
        'The life table of '
        || cell([area_id, first_year || '-' || last_year, residence, sex])
        || ' '
        || fault as message
    from tables
    join completed using (dataset, area_id, first_year, last_year, residence, sex, education)
{% endmacro %}
