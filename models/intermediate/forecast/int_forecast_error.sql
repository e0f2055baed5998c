-- The factor on the fitted errors of each launch: how the dataset's own earlier forecasts did
-- against the counts that were known by then.
{% set most_times = 5 %}  -- no one area counts for more than this many times its expected error
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    backtests as (select * from {{ ref("int_backtest") }} where method = 'forecast'),
    parameters as ({{ forecast_parameters("prior_launches", "times_80", "times_95") }}),
    records as (
        select
            dataset,
            calendar_id,
            launch_id as earlier_id,
            census_date,
            avg(
                least(abs(ln((actual + 1) / (forecast + 1))) / error, {{ most_times }})
            ) as times_expected
        from backtests
        join launches using (launch_id)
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
select launch_id, own_backtests, scale * times_80 as times_80, scale * times_95 as times_95
from scales, parameters
