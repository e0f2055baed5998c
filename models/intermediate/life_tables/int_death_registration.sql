-- How much of each area's deaths was registered between two censuses: the middle of the three
-- estimates. Migration misleads them in opposite directions, so deaths are taken to be short only
-- if all three say so. An area with too few deaths to tell goes by the nearest area above it.
{% set complete = 0.9 %}  -- the methods' own errors, the table for the open age among them, reach a tenth
{% set agreeing = 0.1 %}  -- in a part of a country, methods further apart show migration, and must be that much lower
with
    estimates as (select * from {{ ref("int_completeness") }} where is_chosen),
    pairs as (select pair_id, dataset, end_date from {{ ref("int_census_pair") }}),
    parts as (
        select dataset, area_id, census_date as end_date, is_part
        from {{ ref("int_evaluated_census") }}
    ),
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
            max(completeness) + if(
                bool_or(is_part),
                greatest(max(completeness) - min(completeness) - {{ agreeing }}, 0),
                0
            )
            < {{ complete }} as is_deficient
        from estimates
        join pairs using (pair_id)
        left join parts using (dataset, area_id, end_date)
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
