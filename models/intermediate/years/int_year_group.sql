-- The areas of each of the user's groups. A group has a negative number, to stand beside the areas.
-- It is made only if all its areas have yearly figures on one calendar.
with
    groups as (select * from {{ ref("stg_groups") }}),
    stored as (select * from {{ ref("int_year_area") }} where is_stored)
select
    dataset,
    - dense_rank() over (order by dataset, "group")::integer as group_no,
    "group" as group_name,
    if(
        count(frame_no) over one = count(*) over one and count(distinct frame_no) over one = 1,
        frame_no,
        null
    ) as frame_no,
    area_id,
    area_no,
    coalesce(share, 1) as share,
    file,
    sheet,
    source_row
from groups
left join stored using (dataset, area_id)
window one as (partition by dataset, "group")
