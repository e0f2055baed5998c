-- Each area's forecast total in every year, with its intervals.
with
    cells as ({{ forecast_cells() }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    launched as (
        select launch_id, area_no, borrowed_from, has_remainder, growth_gap, whole_no
        from {{ ref("int_forecast_area") }}
    ),
    redrawn as (
        select pair_id as launch_id, area_id, boundary_adjustment
        from {{ ref("int_pair_caveat") }}
        where boundary_adjustment != 'none'
    ),
    errors as (select * from {{ ref("int_forecast_error") }}),
    areas as (select * from {{ ref("int_area") }}),
    parameters as (
        {{ forecast_parameters("horizon", "tested_years", "tested_people", "tested_gap") }}
    ),
    uncounted as (select * from {{ ref("int_forecast_uncounted") }}),
    censuses as ({{ whole_counts() }}),
    shocks as (
        select distinct pair_id as launch_id, whole_no, 100 * (exp(shock) - 1) as shock
        from {{ ref("int_forecast_whole") }}
        where abs(shock) > 0.005
    ),
    added as (
        select
            area_no,
            string_agg(
                format('{:,} in {}', round(missed)::bigint, year(census_date)),
                ' and '
                order by census_date
            ) as added
        from uncounted
        join areas using (area_no)
        join launches using (dataset)
        where census_date <= end_date
        group by all
    ),
    later as (
        select
            dataset,
            area_id,
            arg_max(
                format('{:,} in {}', round(population)::bigint, year(census_date)), census_date
            ) as unused
        from censuses
        join launches using (dataset)
        where census_date > end_date
        group by all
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
                if(shock is null, null, 'the years after a shock'),
                if(borrowed_from is null, null, 'an area with no past of its own')
            ) as untested
        from yearly
        join launches using (launch_id)
        join launched using (launch_id, area_no)
        left join shocks using (launch_id, whole_no)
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
            ' ',
            'The intervals have not been tested for: ' || nullif(untested, '') || '.',
            'Its ratios are borrowed from ' || borrowed_from || '.',
            'Its past is adjusted for boundaries: ' || boundary_adjustment || '.',
            'People whom a census left out are added: ' || added || '.',
            'The later count of ' || unused || ' is not used, for want of all areas by age.',
            format(
                'An unusual change of {:+.0f} % in the country''s cohorts is taken not to recur.',
                shock
            ),
            if(has_countries, 'Each country is forecast on its own.', null),
            if(has_remainder, 'It includes people who are in none of its areas.', null)
        ),
        ''
    ) as caveat
from limits
join errors using (launch_id, area_no)
join areas using (dataset, area_no)
left join redrawn using (launch_id, area_id)
left join added using (area_no)
left join later using (dataset, area_id)
