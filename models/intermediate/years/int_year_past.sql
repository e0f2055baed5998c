-- Each area's earlier count on the borders of the next one, as a weighted sum of counted areas.
-- Only declared changes are followed: no area is taken out of the sums above it.
with
    frames as (select * from {{ ref("int_year_frame") }}),
    stored as (select * from {{ ref("int_year_area") }} where is_stored),
    pairs as (select * from {{ ref("int_census_pair") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }} where is_start),
    formers as (
        select distinct pair_id, former_area_id as part_id, true as is_former
        from {{ ref("int_pair_change") }}
    ),
    numbers as (select dataset, area_id as part_id, area_no as part_no from {{ ref("int_area") }})
select frame_no, start_date, area_no, part_no, weight
from frames
join pairs using (dataset, calendar_id)
join pair_areas using (pair_id, dataset)
join stored using (frame_no, dataset, area_id)
join numbers using (dataset, part_id)
left join formers using (pair_id, part_id)
where
    count_dates[list_position(count_dates, start_date) + 1] = end_date and (weight > 0 or is_former)
