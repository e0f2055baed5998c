-- Whose rates an area may use when it has none of its own, nearest first.
-- depends_on: {{ ref("int_checks_passed") }}
with
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    written as (select * from {{ ref("stg_population") }}),
    boundary_changes as (select * from {{ ref("stg_boundary_changes") }}),
    life_tables as (select * from {{ ref("stg_life_tables") }}),
    fertility as (select * from {{ ref("stg_fertility") }}),
    credited as (
        select dataset, area_id as lender_id, 'life_tables' as kind
        from life_tables
        where credit is not null
        union
        select dataset, area_id, 'fertility'
        from fertility
        where credit is not null
    ),
    kinds as (
        select dataset, lender_id, list(kind order by kind) as kinds from credited group by all
    ),
    lenders as (
        select dataset, area_id, ancestor_id as lender_id, 2 * distance as distance
        from ancestors
        union all
        -- A root that is only the sum of one child is that child.
        select dataset, parent_id, min(area_id), 0
        from areas
        anti join written as counts on areas.dataset = counts.dataset and parent_id = counts.area_id
        where area_level = 1
        group by dataset, parent_id
        having count(*) = 1
        union all
        -- An area carved from one other takes that one's rates before its parent's.
        select dataset, area_id, min(former_area_id), 1
        from boundary_changes
        group by dataset, area_id
        having count(*) = 1 and min(former_area_id) != area_id
    )
select lenders.*, if(distance > 0, kinds, null) as stands_in_for
from lenders
left join kinds using (dataset, lender_id)
