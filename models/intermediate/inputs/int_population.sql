-- The counts of every area. One with none of its own is the sum of its parts, by the splits and
-- ages that they share.
with
    cells as (select * exclude (place) from {{ ref("int_census_cell") }}),
    parts as (select * from {{ ref("int_area_part") }}),
    added as (
        select
            parts.dataset,
            parts.area_id,
            parts.census_date,
            residence,
            sex,
            age_kind,
            age_from,
            age_to,
            sum(population) as population
        from parts
        join
            cells
            on parts.dataset = cells.dataset
            and parts.census_date = cells.census_date
            and parts.part_id = cells.area_id
        group by all
    ),
    shared_splits as (
        select
            dataset,
            area_id,
            census_date,
            if(bool_or(residence = 'total') over area, 'total', residence) as residence,
            if(bool_or(sex = 'both') over area, 'both', sex) as sex,
            if(bool_or(age_kind = 'all') over area, 'all', age_kind) as age_kind,
            if(bool_or(age_kind = 'all') over area, null, age_from) as age_from,
            if(bool_or(age_kind = 'all') over area, null, age_to) as age_to,
            population
        from added
        window area as (partition by dataset, area_id, census_date)
    ),
    groups as ({{ common_age_groups("shared_splits", "dataset, area_id, census_date", 1) }})
select *, false as is_sum_of_areas
from cells
anti join parts using (dataset, census_date, area_id)
union all by name
select
    dataset,
    area_id,
    census_date,
    residence,
    sex,
    age_kind,
    group_from as age_from,
    group_to as age_to,
    sum(population) as population,
    true as is_sum_of_areas
from shared_splits
left join groups using (dataset, area_id, census_date, age_from)
group by all
