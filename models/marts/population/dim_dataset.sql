-- Each dataset, with its title and the span of its censuses.
with
    all_areas as (select * from {{ ref("int_area") }}),
    all_censuses as (select * from {{ ref("int_base_total") }}),
    datasets as (select * from {{ ref("stg_datasets") }}),
    areas as (
        select dataset, count(*) as areas, min(count_basis) as count_basis
        from all_areas
        group by all
    ),
    censuses as (
        select dataset, min(census_date) as first_census_date, max(census_date) as last_census_date
        from all_censuses
        group by all
    )
select
    dataset,
    title,
    source,
    is_synthetic,
    is_bundled,
    areas,
    first_census_date,
    last_census_date,
    patterns,
    count_basis as basis
from datasets
left join areas using (dataset)
left join censuses using (dataset)
