-- Which assumption applies to each region and sex: the most specific of each scenario.
with
    paths as (select * from {{ ref("int_assumption_path") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    by_sex as (select *, unnest(['male', 'female']) as sex from {{ ref("int_projection_region") }}),
    base as (select * from {{ ref("int_projection_base") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    people as (
        select dataset_id, region, sex, sum(population) as population from base group by all
    ),
    cells as (
        select
            run_id,
            dataset_id,
            runs.dataset,
            region,
            area_id,
            residence,
            sex,
            steps,
            coalesce(population, 0) as population
        from runs
        join by_sex using (dataset_id)
        left join people using (dataset_id, region, sex)
    ),
    assumed_paths as (select distinct * exclude (step, value) from paths)
-- Multipliers and shifts build on those of the scenario below. Any other value replaces it.
select
    cells.run_id,
    region,
    cells.sex,
    parameter,
    path_id,
    depth,
    coalesce(population / nullif(sum(population) over (partition by path_id), 0), 0) as share
from cells
join assumed_paths as points using (run_id)
left join
    ancestors as above
    on cells.dataset = above.dataset
    and cells.area_id = above.area_id
    and points.area_id = ancestor_id
where
    (points.area_id is null or distance is not null)
    and points.residence in (cells.residence, 'total')
    and points.sex in (cells.sex, 'both')
qualify
    row_number() over (
        partition by
            cells.run_id,
            region,
            cells.sex,
            parameter,
            if(parameter.regexp_matches('_(multiplier|shift)$'), depth, 0)
        order by
            depth, is_shipped, distance nulls last, points.residence = 'total', points.sex = 'both'
    )
    = 1
