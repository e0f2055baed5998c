-- Each area's forecast total in every year, with its intervals.
with
    cells as ({{ forecast_cells() }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    caveats as (select * from {{ ref("int_forecast_caveat") }}),
    closures as ({{ say_closures() }}),
    errors as (select * from {{ ref("int_forecast_error") }}),
    areas as (select * from {{ ref("int_area") }}),
    parameters as (
        {{ forecast_parameters("horizon", "tested_years", "tested_people", "tested_gap") }}
    ),
    totals as (
        select launch_id, area_no, step, sum(population) as population
        from cells
        semi join launches using (launch_id)
        group by all
    ),
    paths as (
        select launch_id, area_no, list(population order by step) as by_step
        from totals
        group by all
    ),
    -- A straight line between the steps keeps the areas adding to their parents.
    yearly as (
        select
            launch_id,
            area_no,
            by_step[1] as launch_population,
            years_ahead::integer as years_ahead,
            years_ahead % 5 / 5 as part,
            (1 - part) * by_step[1 + divide(years_ahead, 5)]
            + part * by_step[1 + divide(years_ahead + 4, 5)] as population
        from paths, parameters, range(1, 101) as ahead(years_ahead)
        where years_ahead <= horizon
    ),
    limits as (
        select
            *,
            years_ahead > tested_years as is_far_ahead,
            launch_population < tested_people as is_small,
            years not between 4.5 and 11.5 as is_odd_interval,
            abs(growth_gap) > tested_gap as is_far_from_whole,
            not (
                is_far_ahead
                or is_small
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
    {{ interval_bounds("population", error_after("years_ahead")) }}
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
join errors using (launch_id, area_no)
join areas using (dataset, area_no)
left join closures using (pair_id, area_id)
