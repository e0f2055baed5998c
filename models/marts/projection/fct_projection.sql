-- The projected population.
with
    results as (select * from {{ ref("int_projection") }}),
    labels as (select * from {{ ref("int_projection_label") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    base_year + 5 * step::integer as year,
    residence,
    {{ sex_at("sex") }} as sex,
    5 * age::integer as age_from,
    if(age = 20, null, age_from + 4) as age_to,
    education_names[level + 1] as education,
    value as population
from results
join labels using (run_id, region)
where quantity = 'population'
