with recursive
    steps as (
        select dataset, area_id, area_id as ancestor_id, 0 as distance
        from {{ ref("stg_areas") }}
        union all
        select steps.dataset, steps.area_id, areas.parent_id, steps.distance + 1
        from steps
        join
            {{ ref("stg_areas") }} as areas
            on steps.dataset = areas.dataset
            and steps.ancestor_id = areas.area_id
        where areas.parent_id is not null
    )
select *
from steps
