-- The bands of ages of each calendar: the dataset's own, or else the usual ones. Band 0 is
-- everyone. A band that cuts the open group, or needs a sex that the counts lack, is not made.
with
    given as (select * from {{ ref("stg_age_bands") }}),
    frames as (select * from {{ ref("int_year_frame") }}),
    usual(source_row, band, sex, age_from, age_to) as (
        values
            (1, '0-4', 'both', 0, 4),
            (2, '5-14', 'both', 5, 14),
            (3, '15-24', 'both', 15, 24),
            (4, '15-64', 'both', 15, 64),
            (5, 'Women 15-49', 'female', 15, 49),
            (6, '65+', 'both', 65, null)
    ),
    listed as (
        select *, {{ place() }} as place
        from frames
        join given using (dataset)
        union all by name
        select *, source_row as place
        from frames
        cross join usual
        anti join given using (dataset)
        union all by name
        select *, 'All ages' as band, 'both' as sex, 0 as place, true as is_everyone
        from frames
    ),
    placed as (
        select *, min(place) over (partition by frame_no, band, is_everyone) as first_place
        from listed
    )
select
    frame_no,
    dataset,
    (dense_rank() over (partition by frame_no order by first_place) - 1)::integer as band_no,
    band,
    sex,
    coalesce(age_from, 0)::integer as age_from,
    age_to::integer as age_to,
    bool_or(age_from > open_age or age_to >= open_age) over whole_band is true as cuts_open_group,
    bool_or(sex != 'both' and only_sex != sex) over whole_band is true as lacks_sex,
    place,
    file,
    sheet,
    source_row
from placed
window whole_band as (partition by frame_no, first_place)
