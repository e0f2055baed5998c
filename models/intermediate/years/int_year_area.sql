-- The areas that get yearly figures: whole levels from the top, as far as the limit allows. Each
-- other area is listed with the stored one that it lies in.
with
    frames as (select * from {{ ref("int_year_frame") }}),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    framed as (
        select
            *,
            count(*) over (partition by dataset order by area_level)
            <= {{ var("max_areas_for_years") }} as is_stored
        from areas
        join frames using (dataset, calendar_id)
    ),
    stored as (
        select frame_no, area_id as ancestor_id, area_no as ancestor_no from framed where is_stored
    )
select
    frame_no,
    dataset,
    area_id,
    area_no,
    area_level,
    is_stored,
    {{ var("max_areas_for_years") }} as area_limit,
    arg_min(ancestor_no, distance) filter (distance > 0) as parent_no
from framed
join ancestors using (dataset, area_id)
left join stored using (frame_no, ancestor_id)
group by all
