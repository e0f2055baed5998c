-- The names behind the numbers by which the engine knows runs, regions and levels.
with
    ranked as (
        select distinct education, education_rank
        from {{ ref("education_levels") }}
        where education_rank is not null
    ),
    runs as (select * from {{ ref("int_projection_run") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    areas as (select * from {{ ref("int_area") }}),
    levels as (select list(education order by education_rank) as education_names from ranked)
select
    run_id,
    region,
    runs.dataset,
    scenario,
    area_id,
    area_name,
    area_level,
    calendar_id,
    runs.count_basis,
    residence,
    year(runs.base_date)::integer as base_year,
    if(runs.has_education, education_names, ['total']) as education_names
from runs
join regions using (dataset_id, dataset)
join areas using (dataset, calendar_id, area_id)
cross join levels
