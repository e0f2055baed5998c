-- The projected population.
with
    results as (select * from {{ ref("int_projection") }} where quantity = 'population'),
    labels as (select * from {{ ref("int_projection_label") }}),
    cells as (
        select
            labels.*,
            base_year + 5 * step::integer as year,
            {{ sex_at("sex") }} as sex,
            education_names[level + 1] as education,
            {{ each_age() }}
        from results
        join labels using (run_id, region)
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    year,
    residence,
    sex,
    age_from,
    if(age_from = 100, null, age_from + 4) as age_to,
    education,
    value_at_age as population,
    count_basis as basis
from cells
