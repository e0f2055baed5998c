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
from {{ ref("int_projection") }}
join {{ ref("int_projection_label") }} using (run_id, region)
where quantity = 'population'
