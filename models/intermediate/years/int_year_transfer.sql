-- The shares of areas that pass to others after the last count, from the first year that is on or
-- after their date. An area keeps what it does not pass on.
with
    changes as (select * from {{ ref("stg_later_changes") }} where area_id != former_area_id),
    stored as (select * from {{ ref("int_year_area") }} where is_stored),
    frames as (select * from {{ ref("int_year_frame") }}),
    formers as (select frame_no, area_id as former_area_id, area_no as former_no from stored)
select
    frame_no,
    census_date,
    (
        year(census_date) + (
            not is_year_only and census_date > {{ day_in_year("last_date", "year(census_date)") }}
        )::integer
    )::integer as year,
    former_no,
    area_no,
    share,
    changes.dataset,
    sheet_id,
    source_row
from changes
join stored using (dataset, area_id)
join formers using (frame_no, former_area_id)
join frames using (frame_no)
where launch_id is not null
