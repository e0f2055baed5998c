-- The people that each launch starts from: the smallest areas', and any remainder of a larger one.
with
    launches as (
        select *, end_date as census_date from {{ ref("int_forecast_interval") }} where is_launch
    ),
    areas as (select * from {{ ref("int_forecast_area") }}),
    counts as (select * rename(area_no as part_no) from {{ ref("int_forecast_count") }}),
    parts as (
        select launch_id, whole_no, area_no, area_no as part_no, 1 as sign
        from areas
        where is_smallest or has_remainder
        union all
        select parts.launch_id, whole.whole_no, whole.area_no, parts.area_no, -1
        from areas as parts
        join areas as whole on parts.launch_id = whole.launch_id and parts.parent_no = whole.area_no
        where whole.has_remainder
    )
select
    launch_id,
    area_no,
    whole_no,
    is_female or only_sex is not null as is_female,
    least(age_from, open_age) as age_from,
    greatest(sum(sign * population), 0) as population
from parts
join launches using (launch_id)
join counts using (part_no, census_date)
group by all
