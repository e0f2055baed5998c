-- The life expectancies that are known: of a supplied table, else as stated, else the SRS's.
with
    life_table_given as (select * from {{ ref("int_life_table_given") }}),
    mortality as (select * from {{ ref("stg_mortality") }}),
    reference_life_expectancy as (select * from {{ ref("reference_life_expectancy") }}),
    areas as (select * from {{ ref("int_area") }}),
    known as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            tx as life_expectancy,
            life_table_id,
            1 as preference,
            coalesce('life table ' || how, 'observed life table') as how
        from life_table_given
        where age_from = 0 and education = 'total'
        union all by name
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            life_expectancy,
            2 as preference,
            'estimated from the given life expectancy' as how
        from mortality
        where life_expectancy is not null
        union all by name
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            life_expectancy,
            3 as preference,
            'estimated from the SRS life expectancy' as how
        from reference_life_expectancy
        join areas on country = reference_country and area = reference_name
    )
select *, preference = 3 as is_reference
from known
qualify
    row_number() over (
        partition by dataset, area_id, first_year, last_year, residence, sex order by preference
    )
    = 1
