with
    levels as (
        select *, 'lx' as measure, lx as found
        from life_tables
        where lx is not null
        union all
        select *, 'nLx per year of age', nlx / (age_to - age_from + 1)
        from life_tables
        where nlx is not null and age_to is not null
    )
select
    *,
    lag(found) over (
        partition by dataset, area_id, first_year, last_year, residence, sex, education, measure
        order by age_from
    ) as expected,
    -- Past 90, survivors out of 100,000 may round to nobody.
    case when found < 0 or (found = 0 and age_from < 90) then 1 else found - expected end as value,
    'In the life table of '
    || cell([area_id, first_year || '-' || last_year, residence, sex, education])
    || ', '
    || measure
    || ' is '
    || shown(found)
    || ' at age '
    || age_from
    || '; expected above 0'
    || coalesce(' and at most ' || shown(expected), '')
    || '.' as message
from levels
