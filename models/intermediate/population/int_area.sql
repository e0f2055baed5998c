-- The areas of every dataset. The marts all read this, and so wait for the checks.
-- depends_on: {{ ref("int_checks_passed") }}
with
    areas as (select * from {{ ref("stg_areas") }}),
    covered as (select distinct country from {{ ref("reference_life_expectancy") }}),
    numbered as (
        select
            *,
            row_number() over (order by dataset, area_id)::integer as area_no,
            count(distinct country_id) over (partition by dataset) > 1 as has_countries
        from areas
    )
-- The papers' rules and rates serve the country they were made for. Others take the world's.
select
    areas.*,
    count(country) over (partition by dataset) > 0 and not has_countries as follows_papers,
    min(area_no) filter (area_id = country_id) over (partition by dataset, country_id) as country_no
from numbered as areas
left join covered on reference_country = country
