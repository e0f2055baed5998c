-- Where two inputs state one thing, say which of them is used.
with
    tables as (select * from life_table_row where age_from = 0 and education = 'total'),
    schedules as (
        select
            dataset,
            area_id,
            cell([area_id, first_year || '-' || last_year, residence, education]) as label,
            min(file) as file,
            min(sheet) as sheet,
            min(source_row) as source_row,
            [min(tfr), max(tfr)] as tfrs,
            [min(sex_ratio_at_birth), max(sex_ratio_at_birth)] as sex_ratios,
            min(tfr_of_rates) as tfr_of_rates
        from fertility
        left join
            fertility_total using (dataset, area_id, first_year, last_year, residence, education)
        group by all
    ),
    pairs as (
        select
            dataset,
            area_id,
            mortality.file,
            mortality.sheet,
            mortality.source_row,
            life_expectancy as found,
            ex as expected,
            0.5 as allowed,
            label || ' has a life expectancy of ' as opening,
            'The table is used.' as choice
        from mortality
        join tables using (dataset, area_id, first_year, last_year, residence, sex)
        union all
        select
            dataset,
            area_id,
            mortality.file,
            mortality.sheet,
            mortality.source_row,
            infant_mortality_rate,
            1000 * deaths,
            1 + 100 * deaths,
            label || ' has an infant mortality of ',
            'The table is used.'
        from mortality
        join tables using (dataset, area_id, first_year, last_year, residence, sex)
        where width = 1
        union all
        select
            dataset,
            area_id,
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
