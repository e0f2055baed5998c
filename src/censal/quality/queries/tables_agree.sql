-- Two tables of one census must have the same total, and the same number of people below every
-- age at which both start a group. The same holds between a table's splits and its totals.
with
    running as (
        select
            dataset,
            source_table,
            area_id,
            census_date,
            residence,
            sex,
            age_from,
            place,
            sum(population) over (
                partition by dataset, source_table, area_id, census_date, residence, sex
                order by age_from
            )
            - population as younger
        from census_cell
        where age_kind = 'group' and education = 'total'
    ),
    by_age as (
        select
            dataset,
            area_id,
            other.place,
            one.younger as expected,
            other.younger as found,
            one.source_table as one_table,
            other.source_table as other_table,
            age_from,
            cell([area_id, census_date::text, residence, sex, 'below age ' || age_from]) as label,
            found
            - expected
            - lag(found - expected, 1, 0) over (
                partition by dataset, area_id, census_date, residence, sex, one_table, other_table
                order by age_from
            ) as value
        from running as one
        join running as other using (dataset, area_id, census_date, residence, sex, age_from)
        where one.source_table < other.source_table
    ),
    shapes as (
        select
            dataset,
            area_id,
            census_date,
            min(place) as place,
            sum(total) as found,
            source_table
            || if(sex = 'both', '', ' by sex')
            || if(residence = 'total', '', ' by residence') as other_table
        from census_series
        where education = 'total'
        group by all
    ),
    compared as (
        select *
        from by_age
        union all by name
        select
            *,
            first(found) over census as expected,
            first(other_table) over census as one_table,
            cell([area_id, census_date::text, 'all ages']) as label,
            found - expected as value
        from shapes
        window census as (partition by dataset, area_id, census_date order by place, other_table)
    )
select
    *,
    label
    || ': '
    || other_table
    || ' has '
    || shown(found)
    || ' people and '
    || one_table
    || ' has '
    || shown(expected)
    || '.' as message
from located(compared)
