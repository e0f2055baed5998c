-- Women by five-year age at both censuses, on the second's boundaries.
with
    pairs as (select * from {{ ref("int_census_pair") }} where has_all_ages and is_successive),
    parts as (select * rename(area_id as part_id) from {{ ref("int_base_by_age") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    counts as (
        select
            pair_id,
            pair_areas.area_id,
            residence,
            age_from,
            sum(weight * population) filter (is_start) as start_women,
            sum(weight * population) filter (not is_start) as end_women,
            bool_or(is_open) as is_open
        from pair_areas
        join pairs using (pair_id, dataset)
        join parts using (dataset, part_id, census_date)
        where age_from < 55 and (sex = 'female' or is_unsplit_by_sex)
        group by all
    ),
    series as (
        select
            pair_id,
            area_id,
            residence,
            unnest(range(0, coalesce(min(age_from) filter (is_open), 55), 5))::integer as age_from
        from counts
        group by pair_id, area_id, residence
        having count(start_women) > 0 and count(end_women) > 0
    )
select
    pair_id,
    area_id,
    residence,
    age_from,
    greatest(start_women, 0) as start_women,
    greatest(end_women, 0) as end_women
from series
left join counts using (pair_id, area_id, residence, age_from)
