{% macro rule__survival_ratios_fit_the_censuses() %}
    with
        periods as (
            select
                dataset,
                first_year,
                last_year,
                min(file) as file,
                min(sheet) as sheet,
                min(source_row) as source_row,
                bool_or(age_to > age_from) as is_grouped
            from {{ ref("stg_survival_ratios") }}
            group by all
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        case
            when
                first_year is not null
                and not bool_or(
                    abs(first_year - year(previous_date)) <= 1
                    and coalesce(abs(last_year - year(census_date)) <= 1, true)
                )
            then
                'The ratios for '
                || first_year
                || coalesce('-' || last_year, '')
                || ' span no two successive censuses, and are not used. Ratios of shorter periods are not chained; life tables are.'
            when first_year is null and is_grouped and max(abs(years - 5 * round(years / 5))) > 0.25
            then
                'The censuses are '
                || round(max(years), 1)
                || ' years apart, and these ratios are taken to span the whole cohorts of cohort_years. If they span the interval itself, give first_year and last_year.'
        end as message,
        (message is not null)::integer as value
    from periods
    join census_step using (dataset)
    where has_cohorts
    group by dataset, file, sheet, source_row, first_year, last_year, is_grouped
{% endmacro %}
