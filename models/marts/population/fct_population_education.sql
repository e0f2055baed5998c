-- The census counts by education, in five-year ages where they can be cut so.
with
    cells as (select * from {{ ref("int_education") }}),
    areas as (select * from {{ ref("int_area") }}),
    groups as ({{ common_age_groups("cells", "dataset, area_id, census_date", 5) }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    sex,
    group_from as age_from,
    group_to as age_to,
    {{ age_group_label("age_kind", "group_from", "group_to") }} as age_group,
    education,
    education_rank,
    sum(population) as population
from cells
left join groups using (dataset, area_id, census_date, age_from)
join areas using (dataset, area_id)
group by all
