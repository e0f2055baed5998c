-- The census counts, as enumerated.
with
    written as (select * from {{ ref("stg_population") }}),
    counts as not materialized(select * from {{ ref("int_population") }}),
    areas as (select * from {{ ref("int_area") }}),
    sums as (
        select distinct dataset, area_id, census_date, lacks_areas from {{ ref("int_area_part") }}
    ),
    age_groups as ({{ five_year_groups("counts") }}),
    dates as (
        select dataset, census_date, bool_and(is_year_only) as is_year_only
        from written
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    is_year_only,
    residence,
    sex,
    age_from,
    age_to,
    {{ age_group_label("age_kind", "age_from", "age_to") }} as age_group,
    population,
    coalesce(source_table, 'sum of areas') as source_table,
    lacks_areas is true as lacks_areas
from age_groups
join areas using (dataset, area_id)
join dates using (dataset, census_date)
left join sums using (dataset, area_id, census_date)
