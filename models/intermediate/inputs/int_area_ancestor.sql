-- Each area with itself and every area that it lies in.
with recursive
    areas as (select * from {{ ref("stg_areas") }}),
    steps as (
        select dataset, area_id, area_id as ancestor_id, 0 as distance
        from areas
        union all
        select steps.dataset, steps.area_id, areas.parent_id, steps.distance + 1
        from steps
        join areas on steps.dataset = areas.dataset and steps.ancestor_id = areas.area_id
        where areas.parent_id is not null
    )
select *
from steps
