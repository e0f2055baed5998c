-- The people whom a census is known to have left out of each area that it counted: as listed for
-- the area, else for the areas within it.
with
    censuses as (select * from {{ ref("int_census") }} where population > 0),
    uncounted as (select * from {{ ref("stg_uncounted") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    areas as (select * from {{ ref("int_area") }}),
    listed as (
        select dataset, area_id, census_date, sum(population) as missed
        from uncounted
        semi join censuses using (dataset, area_id, census_date)
        group by all
    ),
    lineages as (select * from listed join ancestors using (dataset, area_id)),
    covered as (
        select
            lineages.dataset, lineages.area_id, lineages.census_date, min(distance) as listed_above
        from lineages
        semi join
            listed
            on (lineages.dataset, ancestor_id, lineages.census_date)
            = (listed.dataset, listed.area_id, listed.census_date)
        where distance > 0
        group by all
    ),
    summed as (
        select dataset, ancestor_id as area_id, census_date, sum(missed) as missed
        from lineages
        left join covered using (dataset, area_id, census_date)
        where distance < coalesce(listed_above, 999)
        group by all
    )
select area_no, census_date, missed, 1 + missed / population as to_complete
from summed
join censuses using (dataset, area_id, census_date)
join areas using (dataset, area_id)
where missed > 0
