-- Which areas are added up to make a larger one that has no counts of its own.
with
    redrawn as (select distinct dataset from {{ ref("stg_boundary_changes") }}),
    cells as (select * from {{ ref("int_census_cell") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    gaps as (select * from {{ ref("int_area_gap") }}),
    counted as (
        select
            dataset,
            census_date,
            area_id,
            sum(population) as population,
            count(age_from) > 0 as has_ages
        from cells
        group by all
    ),
    with_ages as (select * from counted where has_ages),
    above_ages as ({{ uncounted_ancestors("with_ages") }}),
    -- A bare total gives way to parts with ages that add up to it.
    replaced as (
        select links.dataset, links.census_date, ancestor_id as area_id
        from above_ages as links
        join with_ages as part using (dataset, census_date, area_id)
        join
            counted as whole
            on links.dataset = whole.dataset
            and links.census_date = whole.census_date
            and ancestor_id = whole.area_id
        group by all
        having {{ same_people("sum(part.population)", "min(whole.population)") }}
    ),
    kept as (select * from counted anti join replaced using (dataset, census_date, area_id)),
    links as ({{ uncounted_ancestors("kept") }}),
    -- An area counted at another census is summed only if its children make it up there and none
    -- is missing here.
    children as (
        select
            areas.dataset,
            parent_id,
            census_date,
            count(*) as children,
            sum(population) as population
        from counted
        join areas using (dataset, area_id)
        group by all
    ),
    incomplete as (
        select here.dataset, here.census_date, here.parent_id as ancestor_id
        from children as here
        join children as elsewhere using (dataset, parent_id)
        join
            counted as whole
            on elsewhere.dataset = whole.dataset
            and elsewhere.parent_id = whole.area_id
            and elsewhere.census_date = whole.census_date
        left join redrawn on here.dataset = redrawn.dataset
        anti join
            replaced
            on here.dataset = replaced.dataset
            and here.census_date = replaced.census_date
            and here.parent_id = replaced.area_id
        where
            {{ fewer_people("elsewhere.population", "whole.population") }}
            or (here.children < elsewhere.children and redrawn.dataset is null)
        union all
        select dataset, census_date, area_id
        from gaps
    )
select dataset, census_date, ancestor_id as area_id, links.area_id as part_id
from links
anti join incomplete using (dataset, census_date, ancestor_id)
