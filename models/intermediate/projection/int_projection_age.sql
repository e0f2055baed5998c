-- The projected people of each area by five-year age, summed over its regions.
with
    labels as (select * from {{ ref("int_projection_label") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    results as (select * from {{ ref("int_projection") }}),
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
            5 * age::integer as age,
            sum(value) filter (quantity = 'population') as people,
            sum(value) filter (sex = 1) as women,
            sum(value) filter (level >= 3) as schooled,
            sum(value) filter (level >= 3 and sex = 1) as schooled_women,
            sum(value) filter (quantity = 'births_by_age') as births
        from results
        where age is not null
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
