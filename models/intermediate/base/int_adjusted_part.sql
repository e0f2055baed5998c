-- Each area that its parts make up, with the smallest of those. It takes the sum of their
-- adjustments, and so still adds up. Parts that lack its ages or sexes cannot correct those.
-- depends_on: {{ ref("int_checks_passed") }}
with
    censuses as (select * from {{ ref("int_census") }}),
    areas as (select dataset, area_id, parent_id from {{ ref("stg_areas") }}),
    made_up as (
        select parts.dataset, parent_id as area_id, parts.census_date
        from censuses as parts
        join areas using (dataset, area_id)
        join
            censuses as whole
            on (parts.dataset, parent_id, parts.census_date)
            = (whole.dataset, whole.area_id, whole.census_date)
        group by all
        having {{ holds_all("sum(parts.population)", "min(whole.population)") }}
    ),
    smallest as (select * from censuses anti join made_up using ({{ census_keys() }})),
    links as ({{ uncounted_ancestors("smallest") }})
select
    dataset,
    ancestor_id as area_id,
    census_date,
    links.area_id as part_id,
    bool_and(has_all_ages and has_sexes) over (
        partition by dataset, ancestor_id, census_date
    ) as has_ages
from links
join smallest using ({{ census_keys() }})
semi join
    made_up
    on (links.dataset, ancestor_id, links.census_date)
    = (made_up.dataset, made_up.area_id, made_up.census_date)
