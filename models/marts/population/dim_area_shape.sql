-- The shape of each area that a map has.
with
    shapes as (select * from {{ ref("stg_boundaries") }}),
    areas as (select * from {{ ref("int_area") }})
select dataset, area_id, area_name, area_level, geometry as geojson, is_merged
from shapes
left join areas using (dataset, area_id)
