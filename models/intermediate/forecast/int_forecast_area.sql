-- The areas of each launch, each with its parent and with the whole that it gets a share of.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    censuses as (
        select *, census_date as end_date from {{ ref("int_base_total") }} where has_all_ages
    ),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }} where distance > 0),
    compared as (
        select distinct pair_id as launch_id, area_id, true as is_compared
        from {{ ref("int_pair_area") }}
    ),
    roots as (select dataset, area_id as calendar_id, area_no as root_no from areas),
    -- The whole is the area's country. A country with no past goes with the head of its calendar.
    counted as (
        select
            launch_id,
            dataset,
            area_id,
            area_no,
            if(
                bool_or(is_compared) over (partition by launch_id, country_no), country_no, root_no
            ) as whole_no,
            population
        from launches
        join censuses using (dataset, calendar_id, end_date)
        join areas using (dataset, calendar_id, area_id)
        join roots using (dataset, calendar_id)
        left join compared using (launch_id, area_id)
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
    coalesce(population - in_parts > 0.005 * population, false) as has_remainder
from counted
left join parents using (launch_id, area_no)
left join within using (launch_id, area_no)
