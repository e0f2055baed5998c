{# Where two inputs state one thing, say which of them is used. #}
{% macro rule__stated_rates_agree() %}
    with
        tables as (select * from life_table_level where education = 'total'),
        schedules as (
            select
                dataset,
                area_id,
                last_year,
                cell([area_id, first_year || '-' || last_year, residence, education]) as label,
                min(file) as file,
                min(sheet) as sheet,
                min(source_row) as source_row,
                [min(tfr), max(tfr)] as tfrs,
                [min(sex_ratio_at_birth), max(sex_ratio_at_birth)] as sex_ratios,
                min(tfr_of_rates) as tfr_of_rates
            from {{ ref("stg_fertility") }}
            left join
                fertility_total using (
                    dataset, area_id, first_year, last_year, residence, education
                )
            group by all
        ),
        pairs as (
            select
                dataset,
                area_id,
                last_year,
                mortality.file,
                mortality.sheet,
                mortality.source_row,
                mortality.life_expectancy as found,
                tables.life_expectancy as expected,
                0.5 as allowed,
                label || ' has a life expectancy of ' as opening,
                'The table is used.' as choice
            from {{ ref("stg_mortality") }} as mortality
            join tables using (dataset, area_id, first_year, last_year, residence, sex)
            union all
            select
                dataset,
                area_id,
                last_year,
                mortality.file,
                mortality.sheet,
                mortality.source_row,
                infant_mortality_rate,
                1000 * infant_q,
                1 + 100 * infant_q,
                label || ' has an infant mortality of ',
                'The table is used.'
            from {{ ref("stg_mortality") }} as mortality
            join tables using (dataset, area_id, first_year, last_year, residence, sex)

            union all
            select
                dataset,
                area_id,
                last_year,
                file,
                sheet,
                source_row,
                unnest(list_distinct(tfrs)),
                tfr_of_rates,
                0.05 + 0.01 * tfr_of_rates,
                'The rates by age of ' || label || ' add to a TFR of ',
                'The rates are used.'
            from schedules
            union all
            select
                dataset,
                area_id,
                last_year,
                file,
                sheet,
                source_row,
                sex_ratios[2],
                sex_ratios[1],
                0.005,
                'One row of ' || label || ' has a sex ratio at birth of ',
                'Their mean is used.'
            from schedules
        )
    select
        *,
        (abs(found - expected) > allowed)::integer as value,
        opening
        || shown(round(expected, 2))
        || ', which disagrees with the stated '
        || shown(found)
        || '. '
        || choice as message
    from pairs
{% endmacro %}
