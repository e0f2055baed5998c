-- The tree of areas.
with
    children as (select distinct dataset, parent_id from {{ ref("int_area") }}),
    areas as (select * from {{ ref("int_area") }})
select
    areas.dataset,
    areas.area_id,
    areas.area_name,
    areas.area_level,
    areas.level_name,
    areas.parent_id,
    parents.area_name as parent_name,
    children.parent_id is null as is_leaf,
    areas.country_id
from areas
left join areas as parents on areas.dataset = parents.dataset and areas.parent_id = parents.area_id
left join children on areas.dataset = children.dataset and areas.area_id = children.parent_id
