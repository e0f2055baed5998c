-- Each area's forecast total in every year, with its intervals.
with
    cells as ({{ forecast_cells() }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    caveats as (select * from {{ ref("int_forecast_caveat") }}),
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
            concat_ws(
                ', ',
                if(
                    years_ahead > tested_years,
                    'more than ' || tested_years::integer || ' years ahead',
                    null
                ),
                if(
                    launch_population < tested_people,
                    'under ' || tested_people::integer || ' people',
                    null
                ),
                if(
                    years between 4.5 and 11.5,
                    null,
                    'censuses ' || round(years, 1) || ' years apart'
                ),
                if(abs(growth_gap) > tested_gap, 'growth so far from the whole''s', null),
                if(has_shock, 'the years after a shock', null),
                if(borrowed_from is null, null, 'an area with no past of its own')
            ) as untested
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
    untested = '' as is_tested,
    own_backtests,
    nullif(
        concat_ws(
            ' ', 'The intervals have not been tested for: ' || nullif(untested, '') || '.', notes
        ),
        ''
    ) as caveat
from limits
join errors using (launch_id, area_no)
join areas using (dataset, area_no)
