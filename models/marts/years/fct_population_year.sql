-- The people of each area in each year, by sex and single age.
with
    years as (select * from {{ ref("int_year") }} where area_no > 0),
    frames as (select * exclude (dataset) from {{ ref("int_year_frame") }}),
    areas as (select * from {{ ref("int_area") }}),
    -- The lists run by sex, and then by age.
    cells as (
        select
            dataset,
            area_id,
            area_name,
            area_level,
            year,
            {{ day_in_year("last_date", "year") }} as date,
            kind,
            is_graduated,
            borders_year,
            count_basis,
            only_sex,
            open_age,
            unnest(range(len(people)))::integer as position,
            unnest(people) as population,
            unnest(uncontrolled_people) as uncontrolled
        from years
        join frames using (frame_no)
        join areas using (area_no)
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    year,
    date,
    coalesce(only_sex, if(position > open_age, 'female', 'male')) as sex,
    position % (open_age + 1) as age_from,
    nullif(age_from, open_age) as age_to,
    population,
    kind,
    coalesce(uncontrolled, population) as uncontrolled,
    is_graduated,
    borders_year,
    count_basis as basis
from cells
