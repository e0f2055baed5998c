-- The projected people of each area by five-year age, summed over its regions.
with
    labels as (select * from {{ ref("int_projection_label") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    results as (
        select *, {{ each_age() }} from {{ ref("int_projection") }} where by_age is not null
    ),
    within as (
        select run_id, region, residence, ancestor_id as area_id
        from labels
        join ancestors using (dataset, area_id)
    ),
    -- Levels count from 0, so 3 is lower secondary.
    by_region as (
        select
            run_id,
            region,
            step::integer as step,
            age_from as age,
            sum(value_at_age) filter (quantity = 'population') as people,
            sum(value_at_age) filter (sex = 1) as women,
            sum(value_at_age) filter (level >= 3) as schooled,
            sum(value_at_age) filter (level >= 3 and sex = 1) as schooled_women,
            sum(value_at_age) filter (quantity = 'births_by_age') as births
        from results
        group by all
    )
select
    run_id,
    area_id,
    step,
    age,
    sum(people) as people,
    sum(people) filter (residence = 'urban') as urban,
    sum(women) as women,
    sum(schooled) as schooled,
    sum(schooled_women) as schooled_women,
    sum(births) as births
from by_region
join within using (run_id, region)
group by all
