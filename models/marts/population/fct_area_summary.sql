-- The latest of each headline figure for each area, from the method that is best to publish.
with
    areas as (select * from {{ ref("int_area") }}),
    censuses as ({{ whole_counts() }}),
    growth_rates as (
        select *
        from {{ ref("int_growth_rate") }}
        where residence = 'total' and growth_source = 'observed'
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    caveats as (select * from {{ ref("int_pair_caveat") }}),
    survival as (select * from {{ ref("fct_net_migration_total") }}),
    vital as (select * from {{ ref("fct_net_migration_vital") }}),
    reproduction as (select * from {{ ref("fct_reproduction") }} where residence = 'total'),
    age_quality as (
        select * from {{ ref("fct_age_quality") }} where residence = 'total' and whipple is not null
    ),
    forecasts as (select * from {{ ref("fct_forecast_total") }} where year = launch_year + 20),
    marks as (select area_no, is_marked from {{ ref("int_forecast_caveat") }}),
    boundary_changes as (
        select dataset, former_area_id as area_id from {{ ref("stg_boundary_changes") }}
    ),
    counted as (
        select dataset, area_id, census_date, population
        from censuses
        qualify census_date = max(census_date) over (partition by dataset, area_id)
    ),
    -- An area that others took the place of is no longer reported.
    former as (
        select dataset, area_id
        from counted
        left join boundary_changes using (dataset, area_id)
        qualify
            boundary_changes.area_id is not null
            and census_date < max(census_date) over (partition by dataset)
    ),
    growth as (
        select distinct
            on (dataset, area_id)
            dataset,
            area_id,
            'growth_percent' as measure,
            year(start_date) || '-' || year(end_date) as period,
            100 * growth_rate as value,
            boundary_adjustment,
            coverage_warning
        from counted
        join growth_rates using (dataset, area_id, census_date)
        join pairs using (dataset)
        join caveats using (pair_id, area_id)
        where end_date = census_date
        order by interval_years
    ),
    -- Census survival cancels the errors that all areas share, but says nothing of a country.
    estimates as (
        select
            dataset,
            area_id,
            if(abs(shift_years) > 0.25, end_date - to_years(cohort_years), start_date)::date
            as start_date,
            end_date,
            net_average as net,
            net_rate_per_100,
            boundary_adjustment,
            coverage_warning,
            list_position(['census', 'given', 'life_table'], method) as preference,
            'By '
            || replace(method, '_', '-')
            || ' survival ratios'
            || if(
                abs(shift_years) > 0.25,
                ', with the count of ' || year(survival.start_date) || ' moved to the start',
                ''
            )
            || '. '
            || caveat as note
        from survival
        join areas using (dataset, area_id)
        qualify
            method != 'census'
            or (
                not has_countries
                and end_population
                < 0.9999 * max(end_population) over (partition by dataset, end_date)
            )
        union all by name
        select
            dataset,
            area_id,
            start_date,
            end_date,
            net_migration as net,
            net_rate_per_100,
            0 as preference,
            'By vital statistics. ' || caveat as note
        from vital
    ),
    best as (
        select distinct on (dataset, area_id) * from estimates order by end_date desc, preference
    ),
    migration as (
        select
            dataset,
            area_id,
            unnest(['net_migrants', 'net_migration_per_100']) as measure,
            year(start_date) || '-' || year(end_date) as period,
            unnest([net, net_rate_per_100]) as value,
            boundary_adjustment,
            replace(note, ' ' || coalesce(coverage_warning, ' '), '') as note,
            coverage_warning
        from best
    ),
    rates as (
        select
            *, unnest(['tfr', 'nrr', 'nrr_star']) as measure, unnest([tfr, nrr, nrr_star]) as value
        from reproduction
    ),
    -- Rates of years after the last census come second, so that all areas show the same years.
    fertility as (
        select distinct
            on (dataset, area_id, measure)
            dataset,
            area_id,
            measure,
            concat_ws('-', first_year, nullif(last_year, first_year)) as period,
            value,
            if(measure = 'nrr_star', boundary_adjustment, null) as boundary_adjustment,
            if(measure = 'nrr_star', coverage_warning, null) as coverage_warning,
            (measure != 'nrr_star' and fertility_source like 'borrowed%')
            or (measure = 'nrr' and life_table_source like 'borrowed%') as is_borrowed,
            if(
                measure = 'nrr_star',
                'It reads any change in coverage as migration.',
                'Fertility: '
                || fertility_source
                || '.'
                || coalesce(
                    if(
                        measure = 'nrr' or fertility_method like 'reverse%',
                        ' Life table: ' || life_table_source || '.',
                        null
                    ),
                    ''
                )
            ) as note
        from rates
        left join counted using (dataset, area_id)
        where value is not null
        order by coalesce(first_year >= year(census_date), false), last_year desc, first_year
    ),
    heaping as (
        select distinct
            on (dataset, area_id) dataset,
            area_id,
            'whipple' as measure,
            year(census_date)::text as period,
            whipple as value
        from age_quality
        order by census_date desc, sex != 'both', sex
    ),
    forecast as (
        select
            dataset,
            area_id,
            unnest(['forecast', 'forecast_change_percent']) as measure,
            unnest([year::text, launch_year || '-' || year]) as period,
            {% for name in ["population", "lower_80", "upper_80"] %}
                unnest(
                    [{{ name }}, 100 * ({{ name }} / nullif(launch_population, 0) - 1)]
                ) as {{ "value" if loop.first else name }},
            {% endfor %}
            is_marked as is_borrowed,
            caveat as note
        from forecasts
        join areas using (dataset, area_id)
        join marks using (area_no)
    ),
    figures as (
        select
            dataset,
            area_id,
            'population' as measure,
            year(census_date)::text as period,
            population as value
        from counted
        {% for part in ["growth", "migration", "fertility", "heaping", "forecast"] %}
            union all by name
            select *
            from {{ part }}
        {% endfor %}
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    measure,
    period,
    value,
    lower_80,
    upper_80,
    coalesce(
        is_borrowed or boundary_adjustment != 'none' or coverage_warning is not null, false
    ) as is_marked,
    nullif(
        concat_ws(
            ' ',
            note,
            'Adjusted for boundaries: ' || nullif(boundary_adjustment, 'none') || '.',
            coverage_warning
        ),
        ''
    ) as note
from figures
join areas using (dataset, area_id)
anti join former using (dataset, area_id)
where value is not null
