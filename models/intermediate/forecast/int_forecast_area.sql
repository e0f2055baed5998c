-- The areas of each launch, each with its pooled gap in growth and the error to expect of its
-- total.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    sources as (select * from {{ ref("int_forecast_source") }}),
    censuses as (
        select *, census_date as end_date from {{ ref("int_base_total") }} where has_all_ages
    ),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }} where distance > 0),
    wholes as (
        select distinct pair_id as launch_id, whole_no from {{ ref("int_forecast_cohort") }}
    ),
    parameters as (
        {{ forecast_parameters("shared_error", "growth_error", "area_error", "size_power", "gap_error", "tested_gap") }}
    ),
    pooled as (
        select
            launch_id,
            area_no,
            sum(weight * growth_gap) / sum(weight) as growth_gap,
            arg_max(growth_rate, weight) as growth_rate,
            min(borrowed_from) as lender_id
        from sources
        group by all
    ),
    roots as (select dataset, area_id as calendar_id, area_no as root_no from areas),
    -- A country with no past goes with the head of its calendar.
    counted as (
        select
            launches.launch_id,
            dataset,
            area_id,
            area_no,
            coalesce(whole_no, root_no) as whole_no,
            population
        from launches
        join censuses using (dataset, calendar_id, end_date)
        join areas using (dataset, calendar_id, area_id)
        join roots using (dataset, calendar_id)
        left join wholes on (launches.launch_id, country_no) = (wholes.launch_id, whole_no)
    ),
    parents as (
        select counted.launch_id, counted.area_no, arg_min(above.area_no, distance) as parent_no
        from counted
        join ancestors using (dataset, area_id)
        join counted as above on counted.launch_id = above.launch_id and ancestor_id = above.area_id
        group by all
    ),
    within as (
        select launch_id, parent_no as area_no, sum(population) as in_parts
        from counted
        join parents using (launch_id, area_no)
        group by all
    )
select
    counted.*,
    parent_no,
    in_parts is null as is_smallest,
    -- People who are in none of its parts are forecast too. Rounding leaves far fewer than this.
    coalesce(population - in_parts > 0.005 * population, false) as has_remainder,
    coalesce(growth_gap, 0) as growth_gap,
    coalesce(growth_rate, 0) as growth_rate,
    pooled.area_no is null or lender_id is not null as is_borrowed,
    lender_id,
    coalesce(
        arg_max(growth_rate, (population, area_no)) over (partition by launch_id, whole_no), 0
    ) as whole_growth_rate,
    sqrt(
        pow(shared_error, 2)
        + pow(growth_error * 10 * whole_growth_rate, 2)
        + pow(area_error * pow((population + 1) / 100000, - size_power), 2)
        + pow(gap_error * least(abs(coalesce(growth_gap, 0)), tested_gap), 2)
        -- Births, deaths and moves are chance events, which tells in a small area.
        + 1 / (population + 1)
    ) as error_at_10
from counted
left join parents using (launch_id, area_no)
left join within using (launch_id, area_no)
left join pooled using (launch_id, area_no)
cross join parameters
