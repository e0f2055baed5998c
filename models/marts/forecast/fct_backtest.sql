-- How each earlier launch did, beside two simple methods.
with
    backtests as (select * from {{ ref("int_backtest") }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    launched as (select launch_id, area_no, is_smallest from {{ ref("int_forecast_area") }}),
    errors as (select * from {{ ref("int_forecast_error") }}),
    areas as (select * from {{ ref("int_area") }}),
    bounded as (
        select *, {{ interval_bounds("forecast", "error") }}
        from backtests
        join errors using (launch_id)
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    method,
    year(end_date)::integer as launch_year,
    year(census_date)::integer as year,
    forecast,
    actual,
    100 * (forecast / nullif(actual, 0) - 1) as percent_error,
    age_structure_error,
    lower_80,
    upper_80,
    lower_95,
    upper_95,
    actual between lower_80 and upper_80 as is_within_80,
    actual between lower_95 and upper_95 as is_within_95,
    years_ahead,
    is_smallest,
    end_date as launch_date,
    census_date,
    count_basis as basis
from bounded
join launches using (launch_id)
join launched using (launch_id, area_no)
join areas using (dataset, area_no)
