-- A count from before an area was redrawn is of other ground, and is left out.
with
    launches as (select distinct dataset, area_id, launch_year from fct_forecast_total),
    redrawn as (
        select dataset, area_id, max(end_date) as since
        from fct_net_migration_total
        join launches using (dataset, area_id)
        where boundary_adjustment != 'none' and year(end_date) <= launch_year
        group by all
    ),
    counts as (
        select dataset, area_id, year(census_date) as year, round(sum(population)) as counted
        from shown_count
        semi join launches using (dataset, area_id)
        left join redrawn using (dataset, area_id)
        where census_date >= coalesce(since, census_date)
        group by dataset, area_id, census_date
    ),
    forecasts as (
        select
            dataset,
            area_id,
            year,
            population,
            lower_80,
            upper_80,
            lower_95,
            upper_95,
            is_tested,
            caveat
        from fct_forecast_total
        where not is_interpolated
        union all
        select distinct
            dataset,
            area_id,
            launch_year,
            launch_population,
            launch_population,
            launch_population,
            launch_population,
            launch_population,
            true,
            null
        from fct_forecast_total
    )
select
    dataset,
    area_id,
    year,
    counted,
    round(population) as forecast,
    round(columns('^(lower|upper)_')),
    is_tested,
    caveat
from counts
full join forecasts using (dataset, area_id, year)
order by all
