-- Each area's total at each census, and the people whom that census is known to have left out: as
-- listed for the area, else for the areas within it.
with
    censuses as (select * exclude (population) from {{ ref("int_census") }}),
    counts as (select * from {{ ref("int_base_count") }}),
    uncounted as (select * from {{ ref("stg_uncounted") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    totals as (
        select dataset, area_id, census_date, sum(population) as population from counts group by all
    ),
    listed as (
        select dataset, area_id, census_date, sum(uncounted.population) as listed_uncounted
        from uncounted
        join totals using (dataset, area_id, census_date)
        where totals.population > 0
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
        select
            dataset,
            ancestor_id as area_id,
            census_date,
            nullif(sum(listed_uncounted), 0) as uncounted
        from lineages
        left join covered using (dataset, area_id, census_date)
        where distance < coalesce(listed_above, 999)
        group by all
    )
select *, coalesce(1 + uncounted / nullif(population, 0), 1) as to_complete
from totals
join censuses using (dataset, area_id, census_date)
left join listed using (dataset, area_id, census_date)
left join summed using (dataset, area_id, census_date)
