-- The error to expect of each area's total at ten years. The fitted one is scaled by how the
-- dataset's own earlier forecasts did against the counts that were known at the launch.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    areas as (select * from {{ ref("int_forecast_area") }}),
    backtests as (select * from {{ ref("int_backtest") }} where method = 'forecast'),
    parameters as (
        {{ forecast_parameters("horizon_power", "prior_launches", "times_80", "times_95") }}
    ),
    -- No one area counts for more than five times what was expected of it.
    records as (
        select
            dataset,
            calendar_id,
            launch_id as earlier_id,
            census_date,
            avg(
                least(abs(ln((actual + 1) / (forecast + 1))) / {{ error_after("years_ahead") }}, 5)
            ) as times_expected
        from backtests
        join areas using (launch_id, area_no)
        join launches using (launch_id, dataset)
        cross join parameters
        group by all
    ),
    known as (
        select launch_id, earlier_id, avg(times_expected) as times_expected
        from launches
        join records using (dataset, calendar_id)
        where census_date <= end_date
        group by all
    ),
    scales as (
        select
            launch_id,
            count(earlier_id)::integer as own_backtests,
            (prior_launches + coalesce(sum(times_expected), 0))
            / (prior_launches + own_backtests) as scale
        from launches
        left join known using (launch_id)
        cross join parameters
        group by launch_id, prior_launches
    )
select
    launch_id,
    area_no,
    own_backtests,
    scale * error_at_10 as error_at_10,
    horizon_power,
    times_80,
    times_95
from areas
join scales using (launch_id)
cross join parameters
