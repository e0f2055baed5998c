-- The open group's bounds lie a little outside those of any national table on record.
with
    figures as (
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            label,
            0 as age,
            ex as found,
            20 as lowest,
            92 as highest
        from life_table_row
        where age_from = 0
        union all
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            label,
            age_from,
            ex,
            greatest(0.18 * (90 - age_from), 0.8),
            greatest(0.8 * (103 - age_from), 6)
        from life_table_row
        where width is null
        union all
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            'The mortality of ' || cell([area_id, first_year || '-' || last_year, residence, sex]),
            0,
            life_expectancy,
            20,
            92
        from mortality
    )
select
    *,
    least(greatest(found, lowest), highest) as expected,
    (found not between lowest and highest)::integer as value,
    label
    || ' gives a life expectancy of '
    || shown(round(found, 1))
    || ' years at '
    || if(age = 0, 'birth', 'age ' || age)
    || '; expected '
    || shown(lowest)
    || ' to '
    || shown(highest)
    || '.' as message
from figures
