-- How much of each area's deaths was registered between two censuses: the middle of the three
-- estimates. Migration misleads them in opposite directions, so deaths are taken to be short only
-- if
-- all three say so. An area with too few deaths to tell goes by the nearest area above it.
{% set complete = 0.9 %}  -- the methods' own errors, the table for the open age among them, reach a tenth
with
    estimates as (select * from {{ ref("int_completeness") }} where is_chosen),
    pairs as (select pair_id, dataset from {{ ref("int_census_pair") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    series as (
        select distinct pair_id, dataset, area_id, sex from estimates join pairs using (pair_id)
    ),
    sound as (
        select
            pair_id,
            area_id as ancestor_id,
            sex,
            median(completeness) as completeness,
            max(completeness) < {{ complete }} as is_deficient
        from estimates
        where adult_deaths >= {{ fewest_adult_deaths() }}
        group by all
        having count(completeness) = 3
    )
select distinct
    on (pair_id, area_id, sex) pair_id,
    area_id,
    sex,
    completeness,
    is_deficient,
    {{ lender("ancestor_id", "area_id") }} as lender_id
from series
join ancestors using (dataset, area_id)
join sound using (pair_id, ancestor_id, sex)
order by distance
