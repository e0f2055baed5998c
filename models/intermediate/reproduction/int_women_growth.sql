-- The yearly growth rate of each area's women between two censuses.
with
    parts as (select * rename(area_id as part_id) from {{ ref("int_base_by_age") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    pairs as (select * from {{ ref("int_census_pair") }})
select
    pair_id,
    area_id,
    residence,
    is_unsplit_by_sex,
    {{ growth_rate("sum(weight * population) filter (is_start)", "sum(weight * population) filter (not is_start)", "min(interval_years)") }}
    as observed_growth_rate
from pair_areas
join pairs using (pair_id, dataset)
join parts using (dataset, part_id, census_date)
where sex = 'female' or is_unsplit_by_sex
group by all
