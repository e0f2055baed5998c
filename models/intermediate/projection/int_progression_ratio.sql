-- Of those in each cohort who reached one level of education, the share who reached the next (KC,
-- Speringer and Wurzer 2017, section 2.5).
with
    base as (select * from {{ ref("int_projection_base") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    projection_education as (select * from {{ ref("int_projection_education") }}),
    education_transitions as (select * from {{ ref("education_transitions") }}),
    -- Region -1 is the whole dataset.
    cells as (
        select
            dataset_id,
            unnest([region, -1]) as region,
            residence,
            sex,
            age_from,
            education_rank,
            population
        from base
        join regions using (dataset_id, region)
        semi join projection_education using (dataset_id)
        where age_from between 5 and 45
    )
select
    dataset_id,
    region,
    residence,
    sex,
    age_from,
    levels.education_rank,
    youngest_age,
    oldest_age,
    early_age,
    coalesce(sum(population) filter (cells.education_rank >= levels.education_rank), 0)
    / nullif(sum(population), 0) as ratio
from cells
join education_transitions as levels on cells.education_rank >= levels.education_rank - 1
group by all
having ratio is not null
