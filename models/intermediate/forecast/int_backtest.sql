-- Each earlier launch beside each later count. A count between two steps meets a straight line
-- between them. An area is left out if it was redrawn, or that count is known to be short.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    cells as ({{ forecast_cells() }}),
    counts as (select * from {{ ref("int_forecast_count") }}),
    areas as (select * from {{ ref("int_forecast_area") }}),
    unchanged as (
        select pair_id, area_id from {{ ref("int_pair_caveat") }} where boundary_adjustment = 'none'
    ),
    uncounted as (select * from {{ ref("int_base_total") }} where uncounted > 0),
    parameters as ({{ forecast_parameters("horizon") }}),
    launches as (select * from intervals where is_launch),
    targets as (
        select
            launch.pair_id as launch_id,
            launch.launch_id as target_id,
            target.end_date as census_date,
            launch.years_back as years_ahead,
            launch.longest_span,
            least(launch.open_age, target.open_age) as open_age,
            launch.only_sex is not null or target.only_sex is not null as is_one_sex
        from intervals as launch
        join launches as target using (launch_id)
        join parameters on launch.years_back <= horizon
        where not launch.is_launch
    ),
    compared as (
        select targets.launch_id, target_id, area_no, growth_rate
        from targets
        join areas using (launch_id)
        anti join uncounted using (dataset, area_id, census_date)
        join intervals on target_id = intervals.launch_id and years_back < years_ahead
        left join unchanged using (pair_id, area_id)
        group by all
        having count(unchanged.pair_id) = count(*)
    ),
    shares as (
        select
            targets.*,
            method,
            step::integer as step,
            if(method = 'hamilton_perry', longest_span, 5) as width,
            if(
                method = 'constant_growth',
                (step = 0)::integer,
                1 - abs(years_ahead - 5 * step) / width
            ) as share
        from
            targets,
            unnest(['forecast', 'hamilton_perry', 'constant_growth']) as methods(method),
            range(21) as steps(step)
        where share > 0 and (5 * step) % width = 0
    ),
    both_sides as (
        select
            launch_id,
            target_id,
            shares.method,
            area_no,
            is_female or is_one_sex as is_female,
            least(age_from, open_age) as age_from,
            share
            * population
            * if(
                shares.method = 'constant_growth', exp(least(growth_rate * years_ahead, 20)), 1
            ) as forecast,
            0 as actual
        from shares
        join compared using (launch_id, target_id)
        join cells using (launch_id, area_no, step)
        where cells.method = if(shares.method = 'constant_growth', 'forecast', shares.method)
        union all
        select
            launch_id,
            target_id,
            method,
            area_no,
            is_female or is_one_sex,
            least(age_from, open_age),
            0,
            population
        from targets
        join compared using (launch_id, target_id)
        join counts using (area_no, census_date)
        cross join unnest(['forecast', 'hamilton_perry', 'constant_growth']) as methods(method)
    ),
    by_cell as (
        select
            launch_id,
            target_id,
            method,
            area_no,
            is_female,
            age_from,
            sum(forecast) as forecast,
            sum(actual) as actual
        from both_sides
        group by all
    )
select
    launch_id,
    census_date,
    years_ahead,
    method,
    area_no,
    sum(forecast) as forecast,
    sum(actual) as actual,
    100 * sum(abs(forecast - actual)) / nullif(sum(actual), 0) as age_structure_error
from by_cell
join targets using (launch_id, target_id)
group by all
