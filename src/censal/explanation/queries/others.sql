-- Other estimates of the same thing as each figure.
with
    by_basis as (
        select
            dataset,
            area_id as part_id,
            census_date,
            sum(counted) as counted,
            sum(population) as adjusted
        from fct_population_adjusted
        where (dataset, area_id) in (select (dataset, part_id) from figure_count where is_own)
        group by all
    ),
    on_other_basis as (
        select
            figure_no,
            counts.census_date,
            sum(weight * if(basis = 'counted', adjusted, counted)) as people
        from figure_count as counts
        join by_basis using (dataset, part_id, census_date)
        join figure using (figure_no)
        where is_own and measure in ('population', 'growth_percent')
        group by all
    ),
    of_counts as (
        select
            figure_no,
            if(
                basis = 'counted', 'Adjusted for the faults of the census', 'As counted'
            ) as estimate,
            if(
                measure = 'population',
                min(people),
                100 * ln(
                    arg_max(people, counts.census_date)
                    / nullif(arg_min(people, counts.census_date), 0)
                )
                / interval_years
            ) as value
        from on_other_basis as counts
        join figure using (figure_no)
        group by figure_no, basis, measure, interval_years
    ),
    nets as (
        select dataset, area_id, end_date, method, net_average as net, start_population
        from fct_net_migration_total
        union all
        select dataset, area_id, end_date, 'vital', net_migration, start_population
        from fct_net_migration_vital
    ),
    migration as (
        select
            figure.*,
            nets.method as other_method,
            net,
            start_population,
            if(measure = 'net_migrants', 1, 100 / nullif(start_population, 0)) as scale
        from figure
        join nets using (dataset, area_id, end_date)
        where measure like 'net%'
    ),
    of_migration as (
        select figure_no, 'By ' || wording, net * scale
        from migration
        join
            reference.estimate_methods as methods
            on quantity = 'net_migration'
            and other_method = methods.method
        where
            other_method != migration.method
            and not (other_method = 'census' and area_id = country_id)
        union all
        select
            figure_no,
            'The moves that the census counted, about ' || signed(
                round(
                    counted_net_migrants, 1 - floor(log10(abs(counted_net_migrants) + 1))::integer
                )
            ),
            counted_net_migrants * scale
        from migration
        join fct_closure using (dataset, area_id, end_date)
        where other_method = migration.method
    ),
    of_fertility as (
        select
            figure_no,
            wording || coalesce(
                ' of ages '
                || nullif(regexp_extract(estimates.method, '\d_\d$').replace('_', '-'), ''),
                ''
            )
            || ', '
            || estimates.first_year
            || '-'
            || estimates.last_year,
            tfr
        from figure
        join intermediate.int_fertility as estimates using (dataset, area_id)
        join
            reference.estimate_methods as methods
            on quantity = 'fertility'
            and estimates.method = methods.method
        anti join figure_fertility using (figure_no, fertility_id)
        where
            measure = 'tfr'
            and residence = 'total'
            and education = 'total'
            and estimates.first_year <= figure.last_year
            and figure.first_year <= estimates.last_year
    ),
    of_reproduction as (
        select
            figure_no,
            unnest(
                if(
                    measure = 'nrr',
                    ['From survival to the mean age of mothers', 'With migration (NRR*)'],
                    ['Without migration (NRR)']
                )
            ),
            unnest(if(measure = 'nrr', [nrr_from_mean_age, nrr_star], [nrr]))
        from figure
        join fct_reproduction using (dataset, area_id, first_year, last_year)
        where measure like 'nrr%' and residence = 'total'
    ),
    of_heaping as (
        select figure_no, 'Of ' || sex || 's alone', whipple
        from figure
        join fct_age_quality using (dataset, area_id, census_date)
        where measure = 'whipple' and residence = 'total' and sex in ('male', 'female')
    ),
    futures as (
        select
            dataset, area_id, year as last_year, 'The scenario ' || scenario as estimate, population
        from fct_projection_indicator
        union all
        select
            dataset,
            area_id,
            year,
            'The yearly figure, with any controls and new borders',
            yearly.population
        from fct_population_total as yearly
        join fct_forecast_total as forecasts using (dataset, area_id, year)
        where abs(yearly.population / forecasts.population - 1) > 1e-4
    ),
    of_forecast as (
        select
            figure_no,
            estimate,
            if(
                measure = 'forecast',
                futures.population,
                100 * (futures.population / nullif(launch_population, 0) - 1)
            )
        from figure
        join futures using (dataset, area_id, last_year)
        join
            (
                select dataset, area_id, year as last_year, launch_population
                from fct_forecast_total
            ) using (dataset, area_id, last_year)
        where measure like 'forecast%'
    ),
    estimates as (
        select *
        from of_counts
        union all
        select *
        from of_migration
        union all
        select *
        from of_fertility
        union all
        select *
        from of_reproduction
        union all
        select *
        from of_heaping
        union all
        select *
        from of_forecast
    )
select figure_no, upper(estimate[1]) || estimate[2:] as estimate, value
from estimates
where isfinite(value)
order by all
