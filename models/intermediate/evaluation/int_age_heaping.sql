-- Whipple's and Myers' indices of the preference for last digits in single ages.
with
    ranged as (select * from {{ ref("int_age_profile") }}),
    whipple as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            500
            * sum(population * (age_from % 5 = 0)::integer)
            / nullif(sum(population), 0) as whipple
        from ranged
        where age_from between 23 and 62 and single_below > 62
        group by all
    ),
    -- Each age is weighted by how many of the ten ranges, starting at 10 to 19, hold it.
    digits as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            myers_below,
            age_from % 10 as digit,
            sum(population * least(age_from - 9, 10, myers_below - 1 - age_from)) as blended
        from ranged
        where age_from >= 10 and age_from < myers_below and myers_below >= 30
        group by all
    ),
    percents as (
        select
            *,
            100
            * blended
            / nullif(
                sum(blended) over (partition by dataset, area_id, census_date, residence, sex), 0
            ) as percent
        from digits
    ),
    myers as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            myers_below - 1 as myers_last_age,
            (sum(abs(percent - 10)) + 10 * (10 - count(*))) / 2 as myers
        from percents
        group by all
    )
select *
from whipple
full join myers using (dataset, area_id, census_date, residence, sex)
