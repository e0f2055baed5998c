-- Each life expectancy that has no table of its own, with the standard table that will be fitted to
-- it.
with
    known as (select * from {{ ref("int_life_expectancy_known") }}),
    numbered as (select max(life_table_id) as last_id from {{ ref("int_life_table_given") }}),
    life_expectancy_estimated as (select * from {{ ref("int_life_expectancy_estimated") }}),
    life_expectancy_pooled as (select * from {{ ref("int_life_expectancy_pooled") }}),
    -- A rural or urban table is a better standard for the whole area than the built-in one.
    full_tables as (
        select *
        from known
        where life_table_id is not null
        union all
        select * replace ('total' as residence, 2 as preference)
        from known
        where life_table_id is not null and residence != 'total'
    ),
    without_table as (
        select * exclude (life_table_id)
        from known
        where life_table_id is null
        union all by name
        select *
        from life_expectancy_estimated
        union all by name
        select *
        from life_expectancy_pooled
    ),
    targets as (select *, {{ middle_year() }} as year from without_table),
    standards as ({{ nearest_source("targets", "full_tables", "life_table_id", any_year=true) }})
select
    last_id + row_number() over (
        order by dataset, area_id, first_year, last_year, residence, sex, preference
    ) as life_table_id,
    targets.* exclude (year),
    coalesce(standards.life_table_id, 0) as standard_id
from targets
cross join numbered
left join standards using (dataset, area_id, residence, sex, year)
