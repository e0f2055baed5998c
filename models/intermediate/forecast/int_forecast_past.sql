-- Each area of a launch in each interval behind it, as a weighted sum of the areas that were
-- counted at its two ends. Before an area existed, the areas that it was made from serve.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    launched as (select * from {{ ref("int_forecast_area") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    censuses as (
        select dataset, area_id as part_id, census_date, has_all_ages
        from {{ ref("int_base_total") }}
    ),
    redrawn as (select pair_id, area_id as part_id from {{ ref("int_forecast_redrawing") }}),
    formers as (
        select distinct dataset, area_id, former_area_id from {{ ref("stg_boundary_changes") }}
    ),
    numbers as (select dataset, area_id as part_id, area_no as part_no from {{ ref("int_area") }}),
    -- The people of an area that was redrawn away are still in the areas above it.
    taken_out as (
        select * from pair_areas semi join redrawn using (pair_id, part_id) where weight < 0
    ),
    parts as (
        select pair_id, dataset, area_id as source_id, is_start, part_no, weight
        from pair_areas
        semi join intervals using (pair_id)
        anti join taken_out using (pair_id, area_id, part_id)
        join censuses using (dataset, part_id, census_date)
        join numbers using (dataset, part_id)
        qualify bool_and(has_all_ages or weight < 0) over (partition by pair_id, area_id)
    ),
    sources as (
        select launch_id, dataset, area_no, area_id as source_id, true as is_own
        from launched
        union all
        select launch_id, dataset, area_no, former_area_id, false
        from launched
        join formers using (dataset, area_id)
    )
select launch_id, pair_id, area_no, source_id, is_start, part_no, weight
from sources
join intervals using (launch_id, dataset)
join parts using (pair_id, dataset, source_id)
qualify is_own = bool_or(is_own) over (partition by launch_id, pair_id, area_no)
