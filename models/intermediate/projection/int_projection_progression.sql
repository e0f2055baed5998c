-- The progression ratio at each age and step. The young have reached the same part of their final
-- ratio as at the base.
with
    cohorts as (select * from {{ ref("int_progression_cohort") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    timing as (
        select
            run_id,
            region,
            sex,
            education_rank,
            age_at_base as age_from,
            least(coalesce(base_ratio / nullif(final_ratio, 0), 0), 1) as part_reached
        from cohorts
        where age_at_base >= 5
    ),
    by_age as (select *, unnest(range(5, 31, 5))::integer as age_from from cohorts)
select
    run_id,
    region,
    sex,
    education_rank,
    divide(age_from - age_at_base, 5) - 1 as step,
    age_from,
    final_ratio * coalesce(part_reached, 1) as progression_ratio
from by_age
join runs using (run_id)
left join timing using (run_id, region, sex, education_rank, age_from)
where step between 0 and steps - 1
