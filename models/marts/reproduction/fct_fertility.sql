with
    estimates as (select *, {{ middle_year() }} as year from {{ ref("int_fertility") }}),
    unsexed as (select * from estimates where life_table_id is null),
    mean_ages as (
        select
            schedule_id,
            {{ mean_age_of_childbearing("births_per_woman", "age_from") }}
            as mean_age_of_childbearing
        from {{ ref("int_fertility_schedule") }}
        group by all
    )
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
left join ({{ sex_ratio_at_birth("unsexed") }}) as ratios using (dataset, area_id, residence, year)
left join mean_ages using (schedule_id)
join {{ ref("int_area") }} using (dataset, area_id)
left join {{ ref("int_life_table_source") }} as tables using (life_table_id)
