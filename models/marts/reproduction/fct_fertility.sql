-- Every estimate of fertility, with its sources.
with
    estimates as (select *, {{ middle_year() }} as year from {{ ref("int_fertility") }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    areas as (select * from {{ ref("int_area") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    unsexed as (select * from estimates where life_table_id is null),
    mean_ages as (
        select
            schedule_id,
            {{ mean_age_of_childbearing("births_per_woman", "age_from") }}
            as mean_age_of_childbearing
        from schedules
        group by all
    ),
    ratios as ({{ sex_ratio_at_birth("unsexed") }})
select
    estimates.dataset,
    estimates.area_id,
    area_name,
    area_level,
    estimates.residence,
    education,
    method,
    estimates.first_year,
    estimates.last_year,
    tfr,
    mean_age_of_childbearing,
    births_per_year,
    male_birth_rate_per_1000 + female_birth_rate_per_1000 as birth_rate_per_1000,
    male_birth_rate_per_1000,
    female_birth_rate_per_1000,
    if(
        life_table_id is null, ratios.sex_ratio_at_birth, estimates.sex_ratio_at_birth
    ) as sex_ratio_at_birth,
    is_adjusted,
    estimates.description as fertility_source,
    coalesce(
        {{ source_note("tables.description", "tables.area_id", "estimates.area_id") }}, 'not needed'
    ) as life_table_source,
    if(
        life_table_id is null, sex_ratio_source, 'estimated by reverse survival'
    ) as sex_ratio_source,
    growth_source
from estimates
left join ratios using (dataset, area_id, residence, year)
left join mean_ages using (schedule_id)
join areas using (dataset, area_id)
left join table_sources as tables using (life_table_id)
