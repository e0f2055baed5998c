-- The areas of every dataset, with the patterns of fertility and mortality that it follows. The
-- marts
-- all read this, and so wait for the checks.
-- depends_on: {{ ref("int_checks_passed") }}
with
    areas as (select * from {{ ref("stg_areas") }}),
    datasets as (select dataset, patterns from {{ ref("stg_datasets") }}),
    numbered as (
        select
            *,
            row_number() over (order by dataset, area_id)::integer as area_no,
            count(distinct country_id) over (partition by dataset) > 1 as has_countries
        from areas
    )
select
    *,
    min(area_no) filter (area_id = country_id) over (partition by dataset, country_id) as country_no
from numbered
join datasets using (dataset)
