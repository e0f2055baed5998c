-- The counts that every method uses: in the ages of their source, unless those are coarser than
-- the other areas'. Unstated ages are kept, and also spread pro rata. Whatever adjusts the counts
-- does so here, and all else in this folder follows.
-- depends_on: {{ ref("int_checks_passed") }}
with
    counted as (
        select * exclude (is_sum_of_areas), false as is_split from {{ ref("int_population") }}
    ),
    split as (select * from {{ ref("int_population_split") }}),
    counts as (
        select *
        from counted
        anti join split using (dataset, area_id, census_date)
        union all by name
        select *
        from split
    )
select
    *,
    if(
        age_kind = 'group', coalesce({{ with_unstated_ages() }}, population), null
    ) as population_with_unstated
from counts
