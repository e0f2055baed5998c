-- Whose past serves each area in each interval, and with what weight: its own, else that of the
-- areas it was made from. An area with no past at all takes its parent's.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    censuses as (select * from {{ ref("int_base_total") }} where has_all_ages),
    areas as (select * from {{ ref("int_area") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    gaps as (
        select pair_id, area_no as source_no, min(growth_gap) as growth_gap
        from {{ ref("int_forecast_cohort") }}
        group by all
    ),
    lenders as (
        select dataset, area_id, ancestor_id as lender_id, 2 * distance as distance
        from {{ ref("int_area_ancestor") }}
        union
        select dataset, area_id, former_area_id, 1
        from {{ ref("stg_boundary_changes") }}
    ),
    parameters as ({{ forecast_parameters("memory") }}),
    totals as (
        select
            pair_id,
            pair_areas.area_id as lender_id,
            greatest(sum(weight * population) filter (is_start), 0) as earlier,
            greatest(sum(weight * population) filter (not is_start), 0) as later
        from pair_areas
        semi join gaps using (pair_id)
        join
            censuses
            on (pair_areas.dataset, part_id, pair_areas.census_date)
            = (censuses.dataset, censuses.area_id, censuses.census_date)
        group by all
    ),
    launched as (
        select launch_id, dataset, area_id, area_no
        from intervals
        join areas using (dataset, calendar_id)
        semi join
            censuses
            on (areas.dataset, areas.area_id, end_date)
            = (censuses.dataset, censuses.area_id, census_date)
        where is_launch
    ),
    numbers as (select dataset, area_id as lender_id, area_no as source_no from areas),
    candidates as (
        select
            *,
            min(distance) over (partition by launch_id, area_no, pair_id) as nearest,
            min(distance) over (partition by launch_id, area_no) as nearest_ever
        from launched
        join lenders using (dataset, area_id)
        join numbers using (dataset, lender_id)
        join intervals using (launch_id, dataset)
        join totals using (pair_id, lender_id)
        join gaps using (pair_id, source_no)
    )
select
    launch_id,
    area_no,
    pair_id,
    source_no,
    if(nearest_ever > 1, lender_id, null) as borrowed_from,
    {{ interval_weight() }}
    * (later + 1)
    / sum(later + 1) over (partition by launch_id, area_no, pair_id) as weight,
    growth_gap * 5 / years as growth_gap,
    if(is_launch, coalesce({{ growth_rate("earlier", "later", "years") }}, 0), null) as growth_rate
from candidates, parameters
where distance = nearest and distance <= greatest(nearest_ever, 1)
