-- The counts that the years run through. Single ages are kept where neither the area's census nor
-- its country's heaps them. Others are put in five-year groups, to be graduated.
with
    frames as (
        select frame_no, unnest(count_dates) as census_date from {{ ref("int_year_frame") }}
    ),
    stored as (select * from {{ ref("int_year_area") }}),
    pasts as (select part_no as area_no from {{ ref("int_year_past") }}),
    totals as (select * from {{ ref("int_base_total") }} where has_all_ages),
    counts as (select * from {{ ref("int_base_count") }} where age_kind = 'group'),
    heaping as (
        select dataset, area_id, census_date, verdict = 'good' as is_good
        from {{ ref("int_diagnosis") }}
        where measure = 'whipple'
    ),
    areas as (select dataset, area_id, area_no, country_id from {{ ref("int_area") }}),
    wanted as (
        select area_no
        from stored
        where is_stored
        union
        select area_no
        from pasts
    ),
    countries as (
        select * rename(area_id as country_id, is_good as is_good_in_country) from heaping
    ),
    censuses as (
        select
            dataset,
            area_id,
            census_date,
            area_no,
            to_complete,
            (is_good_in_country and is_good is not false) is true as is_sound
        from totals
        join areas using (dataset, area_id)
        semi join wanted using (area_no)
        join stored using (dataset, area_id, area_no)
        semi join frames using (frame_no, census_date)
        left join heaping using (dataset, area_id, census_date)
        left join countries using (dataset, country_id, census_date)
    ),
    cells as (
        select
            *,
            -- Infants stay apart where the census has them beside a group of 1-4.
            is_sound
            or age_to is null
            or divide(age_from, 5) != divide(age_to, 5)
            or (age_to < 5 and bool_or(age_from = 1 and age_to = 4) over series) as is_kept
        from counts
        join censuses using (dataset, area_id, census_date)
        window series as (partition by area_no, census_date, residence, sex)
    ),
    bounded as (
        select *, if(is_kept, age_from, {{ round_down("age_from") }}) as group_from from cells
    )
select
    area_no,
    census_date,
    residence,
    sex,
    min(age_from)::integer as age_from,
    max(age_to)::integer as age_to,
    sum(population_with_unstated) as population,
    to_complete
from bounded
group by area_no, census_date, residence, sex, group_from, is_kept, to_complete
