-- The assumptions that cover each region and sex, of which the most specific is chosen.
-- Multipliers, shifts and scales build on those of the scenario below, and any other value
-- replaces it.
with
    paths as (
        select distinct
            dataset,
            scenario,
            path_id,
            parameter,
            area_id,
            residence,
            sex,
            is_shipped,
            depth,
            combines
        from {{ ref("int_assumption") }}
    ),
    runs as (select * from {{ ref("int_projection_run") }}),
    cells as (select *, unnest(['male', 'female']) as sex from {{ ref("int_projection_region") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }})
select
    run_id,
    runs.dataset_id,
    region,
    cells.sex,
    parameter,
    path_id,
    depth,
    combines,
    row_number() over (
        partition by
            run_id,
            region,
            cells.sex,
            parameter,
            if(combines in ('multiplied', 'added', 'scaled'), depth, 0)
        order by
            depth, is_shipped, distance nulls last, paths.residence = 'total', paths.sex = 'both'
    )
    = 1 as is_chosen
from paths
join runs using (dataset, scenario)
join cells using (dataset_id, dataset)
left join
    ancestors as above
    on cells.dataset = above.dataset
    and cells.area_id = above.area_id
    and paths.area_id = ancestor_id
where
    (paths.area_id is null or distance is not null)
    and paths.residence in (cells.residence, 'total')
    and paths.sex in (cells.sex, 'both')
