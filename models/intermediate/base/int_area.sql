-- The areas of every dataset, with their calendar, the patterns of fertility and mortality that
-- they follow, and the counts that their results rest on. The marts all read this, and so wait for
-- the checks.
-- depends_on: {{ ref("int_checks_passed") }}
{% set basis = choice("basis", ["dataset", "counted", "adjusted"]) %}
with
    areas as (select * from {{ ref("stg_areas") }}),
    datasets as (
        select
            dataset,
            patterns,
            {{ "basis" if basis == "dataset" else "'" ~ basis ~ "'" }} as count_basis
        from {{ ref("stg_datasets") }}
    ),
    calendars as (select dataset, area_id, calendar_id from {{ ref("int_calendar") }}),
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
join calendars using (dataset, area_id)
