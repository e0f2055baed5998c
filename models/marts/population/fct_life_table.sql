-- Each life table in its own age groups, then in five-year groups to 100+, on a radix of 100,000.
with
    given as (select * from {{ ref("int_life_table_abridged") }} where life_table_id > 0),
    life_expectancies as (select * from {{ ref("int_life_expectancy") }}),
    doubts as (select life_table_id, doubt from {{ ref("int_life_table_source") }}),
    corrected as (
        select distinct dataset, area_id, first_year, last_year, residence, sex, completeness
        from {{ ref("int_death_rate_corrected") }}
    ),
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
            method,
            lender_id,
            credit,
            given_column,
            'table' as evidence,
            list(age_from) as own_ages,
            max(age_from) as open_age
        from given
        group by all
        union all by name
        select
            life_table_id,
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            'total' as education,
            method,
            lender_id,
            areas_fitted,
            evidence,
            standard_id,
            coalesce(infant_q, under_five_q) is not null as has_child_mortality,
            [0, 1] || range(5, 101, 5) as own_ages,
            100 as open_age
        from life_expectancies
    ),
    worded as ({{ say_method("tables", "life_table", "lender_id, credit, areas_fitted::text") }}),
    described as (
        select
            * exclude (
                credit,
                given_column,
                areas_fitted,
                evidence,
                standard_id,
                has_child_mortality,
                wording
            ),
            {{ say_life_table_source() }} as source
        from worded
    ),
    bounds as (
        select described.*, age, 100000 * lx as lx, 100000 * tx as tx
        from described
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
    source,
    method,
    lender_id,
    doubt,
    if(starts_with(method, 'deaths_corrected'), completeness, null) as completeness,
    count_basis as basis
from intervals
left join doubts using (life_table_id)
left join corrected using (dataset, area_id, first_year, last_year, residence, sex)
join areas using (dataset, area_id)
