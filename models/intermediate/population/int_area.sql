-- The areas of every dataset. The marts all read this, and so wait for the checks.
-- depends_on: {{ ref("int_checks_passed") }}
with
    areas as (select * from {{ ref("stg_areas") }}),
    covered as (select distinct country from {{ ref("reference_life_expectancy") }})
-- The papers' rules and rates serve the country they were made for. Others take the world's.
select
    areas.*,
    count(country) over (partition by dataset) > 0 as follows_papers,
    row_number() over (order by dataset, area_id)::integer as area_no
from areas
left join covered on reference_country = country
