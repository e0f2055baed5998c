with
    areas as (select dataset, count(*) as areas from {{ ref("int_area") }} group by all),
    censuses as (
        select dataset, min(census_date) as first_census_date, max(census_date) as last_census_date
        from {{ ref("int_census") }}
        group by all
    )
select dataset, title, source, is_synthetic, is_bundled, areas, first_census_date, last_census_date
from {{ ref("stg_datasets") }}
left join areas using (dataset)
left join censuses using (dataset)
