with
    levels as (
        select list(education order by education_rank) as education_names
        from
            (
                select distinct education, education_rank
                from {{ ref("education_levels") }}
                where education_rank is not null
            )
    )
select
    run_id,
    region,
    runs.dataset,
    scenario,
    area_id,
    area_name,
    area_level,
    residence,
    year(runs.base_date)::integer as base_year,
    if(has_education, education_names, ['total']) as education_names
from {{ ref("int_projection_run") }} as runs
join {{ ref("int_projection_region") }} using (dataset_id, dataset)
join {{ ref("int_area") }} using (dataset, area_id)
cross join levels
