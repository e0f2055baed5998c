-- Each area's forecast total in every year, with its intervals.
with
    forecasts as (select * from {{ ref("int_forecast") }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    caveats as (select * from {{ ref("int_forecast_caveat") }}),
    closures as ({{ say_closures() }}),
    errors as (select * from {{ ref("int_forecast_error") }}),
    areas as (select * from {{ ref("int_area") }}),
    parameters as (
        {{ forecast_parameters("tested_years", "small_people", "tested_small_years", "tested_people", "tested_gap") }}
    ),
    ahead as (
        select
            launch_id,
            area_no,
            totals,
            generate_subscripts(own_errors, 1)::integer as years_ahead,
            sqrt(pow(unnest(shared_errors), 2) + pow(unnest(own_errors), 2)) as error
        from forecasts
    ),
    -- A straight line between the steps keeps the areas adding to their parents.
    yearly as (
        select
            * exclude (totals),
            totals[1] as launch_population,
            years_ahead % 5 / 5 as part,
            (1 - part) * totals[1 + divide(years_ahead, 5)]
            + part * totals[1 + divide(years_ahead + 4, 5)] as population
        from ahead
    ),
    limits as (
        select
            *,
            years_ahead > tested_years as is_far_ahead,
            launch_population < tested_people as is_tiny,
            launch_population < small_people
            and years_ahead > tested_small_years as is_small_and_far,
            years not between 4.5 and 11.5 as is_odd_interval,
            abs(observed_gap) > tested_gap as is_far_from_whole,
            not (
                is_far_ahead
                or is_tiny
                or is_small_and_far
                or is_odd_interval
                or is_far_from_whole
                or is_borrowed
                or shock_percent is not null
            ) as is_tested
        from yearly
        join launches using (launch_id)
        join caveats using (launch_id, area_no)
        cross join parameters
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    (year(end_date) + years_ahead)::integer as year,
    population,
    {{ interval_bounds("population", "error") }}
    year(end_date)::integer as launch_year,
    launch_population,
    part > 0 as is_interpolated,
    is_tested,
    own_backtests,
    {{ say_forecast() }} as caveat,
    is_marked or closure_warning is not null as is_marked,
    is_borrowed,
    lender_id,
    closure_warning is not null as is_unexplained,
    count_basis as basis
from limits
join errors using (launch_id)
join areas using (dataset, area_no)
left join closures using (pair_id, area_id)
