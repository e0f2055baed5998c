-- How well ages were reported: Whipple's and Myers' indices, and the UN's age-sex accuracy index.
with
    accuracy as (select * from {{ ref("int_age_accuracy") }}),
    heaping as (select * from {{ ref("int_age_heaping") }}),
    ranged as (select * from {{ ref("int_age_profile") }}),
    areas as (select * from {{ ref("int_area") }}),
    series as (select distinct dataset, area_id, census_date, residence, sex from ranged)
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    sex,
    whipple,
    myers,
    myers_last_age::integer as myers_last_age,
    age_ratio_score,
    sex_ratio_score,
    3 * sex_ratio_score + sum(age_ratio_score) filter (sex in ('male', 'female')) over (
        partition by dataset, area_id, census_date, residence
    ) as un_accuracy_index
from series
left join heaping using (dataset, area_id, census_date, residence, sex)
left join accuracy using (dataset, area_id, census_date, residence, sex)
join areas using (dataset, area_id)
