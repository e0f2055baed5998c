-- Each life table in its own age groups, then in five-year groups to 100+, on a radix of 100,000.
with
    given as (select * from {{ ref("int_life_table_given") }} where life_table_id > 0),
    life_expectancies as (select * from {{ ref("int_life_expectancy") }}),
    life_tables as (select * from {{ ref("int_life_table") }}),
    areas as (select * from {{ ref("int_area") }}),
    tables as (
        select
            life_table_id,
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            education,
            coalesce(how, 'observed, completed from ' || given_column) as source,
            list(age_from) as own_ages,
            max(age_from) as open_age
        from given
        group by all
        union all
        select
            life_table_id,
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            'total',
            concat_ws(
                ', ',
                how,
                case
                    when standard_id = 0
                    then 'built-in standard'
                    when standard_id > 0
                    then 'own standard'
                    else 'model life table'
                end,
                if(coalesce(infant_q, under_five_q) is null, null, 'with its child mortality')
            ),
            [0, 1] || range(5, 101, 5),
            100
        from life_expectancies
    ),
    bounds as (
        select tables.*, age, 100000 * lx as lx, 100000 * tx as tx
        from tables
        join life_tables using (life_table_id)
        where list_contains(own_ages, age) or (age > open_age and age % 5 = 0)
    ),
    intervals as (
        select
            *,
            lead(age) over ages - 1 as age_to,
            lx - lead(lx, 1, 0) over ages as ndx,
            tx - lead(tx, 1, 0) over ages as nlx
        from bounds
        window ages as (partition by life_table_id order by age)
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    first_year,
    last_year,
    residence,
    sex,
    education,
    age as age_from,
    age_to,
    ndx / nullif(nlx, 0) as nmx,
    ndx / nullif(lx, 0) as nqx,
    lx,
    ndx,
    nlx,
    tx,
    tx / nullif(lx, 0) as ex,
    age >= open_age and open_age < 100 as is_extended,
    source
from intervals
join areas using (dataset, area_id)
