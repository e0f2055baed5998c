-- Every estimate of fertility, with its sources.
with
    described as ({{ say_fertility() }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    areas as (select * from {{ ref("int_area") }}),
    table_sources as ({{ say_life_tables() }}),
    sex_ratios as ({{ say_sex_ratios() }}),
    growth_rates as (select * from {{ ref("int_growth_rate") }}),
    estimates as (select *, {{ middle_year() }} as year from described),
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
    estimates.method,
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
        {{ say_borrowed("tables.description", "tables.area_id", "estimates.area_id") }},
        'not needed'
    ) as life_table_source,
    if(
        life_table_id is null, {{ say_sex_ratio("estimates.area_id") }}, estimates.wording
    ) as sex_ratio_source,
    if(growth_rate is null, null, {{ say_growth("estimates.area_id") }}) as growth_source,
    pattern_lender_id,
    tables.method as life_table_method,
    {{ lender("tables.area_id", "estimates.area_id", "tables.lender_id") }} as life_table_lender_id,
    growth_lender_id,
    estimates.doubt,
    count_basis as basis,
    is_spare is true as is_spare
from estimates
left join ratios using (dataset, area_id, residence, year)
left join sex_ratios using (sex_ratio_id)
left join growth_rates using (dataset, area_id, census_date, residence)
left join mean_ages using (schedule_id)
join areas using (dataset, area_id)
left join table_sources as tables using (life_table_id)
