-- Which areas are added up to make a larger one that has no counts of its own.
with
    changes as (select * from {{ ref("stg_boundary_changes") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    cells as (select * from {{ ref("int_census_cell") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    gaps as (select * from {{ ref("int_area_gap") }}),
    redrawn as (select distinct dataset from changes),
    former as (select distinct dataset, former_area_id as area_id, true as is_former from changes),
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
    ),
    -- A sum lacks areas if it, or a sum within it, has fewer children than an earlier census had
    -- and no boundary change explains that.
    present as (
        select dataset, census_date, area_id
        from kept
        union
        select dataset, census_date, ancestor_id
        from links
    ),
    shrunk as (
        select dataset, census_date, parent_id as ancestor_id
        from present
        join areas using (dataset, area_id)
        left join former using (dataset, area_id)
        group by dataset, census_date, parent_id
        qualify
            count(*) < max(count(*) filter (is_former is null)) over (
                partition by dataset, parent_id order by census_date
            )
    ),
    lacking as (
        select distinct
            links.dataset, census_date, links.area_id, ancestors.ancestor_id, true as is_lacking
        from shrunk
        join links using (dataset, census_date, ancestor_id)
        join
            ancestors
            on (shrunk.dataset, shrunk.ancestor_id) = (ancestors.dataset, ancestors.area_id)
    )
select
    dataset,
    census_date,
    ancestor_id as area_id,
    links.area_id as part_id,
    bool_or(is_lacking) over one_sum is true as lacks_areas
from links
join kept using (dataset, census_date, area_id)
left join lacking using (dataset, census_date, area_id, ancestor_id)
anti join incomplete using (dataset, census_date, ancestor_id)
window one_sum as (partition by dataset, census_date, ancestor_id)
-- With ages it is kept, since the areas that remain are measured against it.
qualify bool_and(has_ages) over one_sum or not lacks_areas
