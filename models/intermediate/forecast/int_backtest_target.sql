-- The later counts that each earlier launch is scored on. An area is left out if it was redrawn
-- in between, or that count is known to be short.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    areas as (select * from {{ ref("int_forecast_area") }}),
    unchanged as (
        select pair_id, area_id from {{ ref("int_pair_caveat") }} where boundary_adjustment = 'none'
    ),
    redrawn as (select * from {{ ref("int_forecast_mark") }} where is_redrawn),
    uncounted as (select * from {{ ref("int_base_total") }} where uncounted > 0),
    parameters as ({{ forecast_parameters("horizon") }}),
    launches as (select * from intervals where is_launch),
    targets as (
        select
            launch.pair_id as launch_id,
            launch.launch_id as target_id,
            target.end_date as census_date,
            launch.years_back as years_ahead,
            least(launch.open_age, target.open_age) as open_age,
            launch.only_sex is not null or target.only_sex is not null as is_one_sex
        from intervals as launch
        join launches as target using (launch_id)
        join parameters on launch.years_back <= horizon
        where not launch.is_launch
    )
select targets.* exclude (target_id), area_no
from targets
join areas using (launch_id)
anti join uncounted using (dataset, area_id, census_date)
join intervals on target_id = intervals.launch_id and years_back < years_ahead
left join unchanged using (pair_id, area_id)
left join redrawn using (pair_id, area_no)
group by all
having count(unchanged.pair_id) = count(*) and count(is_redrawn) = 0
