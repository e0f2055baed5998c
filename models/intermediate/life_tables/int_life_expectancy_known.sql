with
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
            'observed life table' as how
        from {{ ref("int_life_table_given") }}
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
        from {{ ref("stg_mortality") }}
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
        from {{ ref("reference_life_expectancy") }}
        join {{ ref("int_area") }} on country = reference_country and area = reference_name
    )
select *, preference = 3 as is_reference
from known
qualify
    row_number() over (
        partition by dataset, area_id, first_year, last_year, residence, sex order by preference
    )
    = 1
