-- The age ratio and sex ratio scores of the UN's accuracy index, on five-year groups under 75.
with
    ranged as (select * from {{ ref("int_age_profile") }}),
    groups as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            divide(age_from, 5) as age_group,
            sum(population) as population
        from ranged
        where age_from < least({{ round_down("five_year_below") }}, 75) and five_year_below >= 50
        group by all
    ),
    ratios_by_age as (
        select
            *,
            200
            * population
            / nullif(lag(population) over ages + lead(population) over ages, 0) as age_ratio
        from groups
        window
            ages as (partition by dataset, area_id, census_date, residence, sex order by age_group)
    ),
    age_ratios as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            avg(abs(age_ratio - 100)) as age_ratio_score
        from ratios_by_age
        group by all
    ),
    sex_ratios as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            age_group,
            100
            * sum(population) filter (sex = 'male')
            / nullif(sum(population) filter (sex = 'female'), 0) as sex_ratio
        from groups
        group by all
    ),
    steps as (
        select
            *,
            sex_ratio - lag(sex_ratio) over (
                partition by dataset, area_id, census_date, residence order by age_group
            ) as step
        from sex_ratios
    ),
    sex_ratio_scores as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            'both' as sex,
            avg(abs(step)) as sex_ratio_score
        from steps
        group by all
    )
select *
from age_ratios
full join sex_ratio_scores using (dataset, area_id, census_date, residence, sex)
