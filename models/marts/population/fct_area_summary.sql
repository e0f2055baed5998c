-- The latest of each headline figure for each area, from the method that is best to publish.
{% set forecast_years = 20 %}  -- as far as the intervals are tested
with
    areas as (select * from {{ ref("int_area") }}),
    countries as (select dataset, area_id, country_id from {{ ref("int_area") }}),
    censuses as ({{ whole_counts() }}),
    growth_rates as (
        select *
        from {{ ref("int_growth_rate") }}
        where residence = 'total' and growth_lender_id is null and not is_after
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    caveats as ({{ say_pair_caveats() }}),
    net_migration as ({{ say_method(ref("fct_net_migration_best"), "net_migration") }}),
    reproduction as (select * from {{ ref("fct_reproduction") }} where residence = 'total'),
    age_quality as (
        select * from {{ ref("fct_age_quality") }} where residence = 'total' and whipple is not null
    ),
    forecasts as (
        select *
        from {{ ref("fct_forecast_total") }}
        where year = launch_year + {{ forecast_years }}
    ),
    redrawn as (select dataset, former_area_id as area_id from {{ ref("stg_boundary_changes") }}),
    sums as (
        select distinct dataset, area_id, census_date, lacks_areas from {{ ref("int_area_part") }}
    ),
    counted as (
        select
            dataset,
            calendar_id,
            area_id,
            census_date,
            population,
            census_date < max(census_date) over (partition by dataset, calendar_id) as is_past
        from censuses
        qualify census_date = max(census_date) over (partition by dataset, area_id)
    ),
    -- An area that others took the place of is no longer reported.
    former as (select * from counted semi join redrawn using (dataset, area_id) where is_past),
    growth as (
        select distinct
            on (dataset, area_id) * exclude (closure_warning, is_unexplained),
            ['growth_percent'] as measures,
            [100 * growth_rate] as figures
        from counted
        join growth_rates using (dataset, area_id, census_date)
        join pairs using (dataset, calendar_id)
        join caveats using (pair_id, area_id)
        where end_date = census_date
        order by interval_years
    ),
    migration as (
        select distinct
            on (dataset, area_id) *,
            ['net_migrants', 'net_migration_per_100'] as measures,
            [net_migrants, net_rate_per_100] as figures,
            {{ say_best_migration() }} as note
        from net_migration
        join countries using (dataset, area_id)
        order by end_date desc
    ),
    intercensal as (
        select *
        from growth
        union all by name
        select *
        from migration
    ),
    rates as (
        select
            *, unnest(['tfr', 'nrr', 'nrr_star']) as measure, unnest([tfr, nrr, nrr_star]) as value
        from reproduction
    ),
    -- Rates of years after the last census come second, so that all areas show the same years.
    fertility as (
        select distinct on (dataset, area_id, measure) *
        from rates
        left join counted using (dataset, area_id)
        where value is not null
        order by coalesce(first_year >= year(census_date), false), last_year desc, first_year
    ),
    heaping as (
        select distinct on (dataset, area_id) *
        from age_quality
        order by census_date desc, sex != 'both', sex
    ),
    figures as (
        select
            dataset,
            area_id,
            'population' as measure,
            year(census_date)::text as period,
            population as value,
            lacks_areas as is_marked,
            {{ say_lacks_areas() }} as note
        from counted
        left join sums using (dataset, area_id, census_date)
        union all by name
        select
            dataset,
            area_id,
            'whipple' as measure,
            year(census_date)::text as period,
            whipple as value
        from heaping
        union all by name
        select
            dataset,
            area_id,
            unnest(measures) as measure,
            year(start_date) || '-' || year(end_date) as period,
            unnest(figures) as value,
            method,
            is_relative,
            note,
            boundary_adjustment,
            has_uncounted,
            has_split_ages,
            coverage_warning,
            closure_warning,
            is_unexplained
        from intercensal
        union all by name
        select
            dataset,
            area_id,
            measure,
            concat_ws('-', first_year, nullif(last_year, first_year)) as period,
            value,
            {{ say_reproduction() }} as note,
            fertility_method as method,
            coalesce(
                fertility_lender_id,
                if(measure = 'nrr' and is_life_table_borrowed, life_table_lender_id, null)
            ) as lender_id,
            coalesce(
                fertility_doubt, if(measure = 'nrr' or is_from_children, life_table_doubt, null)
            ) as doubt
        from fertility
        where measure != 'nrr_star'
        union all by name
        select
            dataset,
            area_id,
            measure,
            concat_ws('-', first_year, nullif(last_year, first_year)) as period,
            value,
            {{ say_reproduction() }} as note,
            boundary_adjustment,
            has_uncounted,
            has_split_ages,
            coverage_warning,
            closure_warning,
            is_unexplained
        from fertility
        where measure = 'nrr_star'
        union all by name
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
            caveat as note,
            lender_id,
            is_marked,
            is_unexplained
        from forecasts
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
    (
        is_marked
        or lender_id is not null
        or boundary_adjustment != 'none'
        or has_split_ages
        or doubt is not null
        or has_uncounted
        or is_unexplained
    )
    is true as is_marked,
    {{ say_marks("note") }} as note,
    method,
    lender_id,
    is_relative is true as is_relative,
    boundary_adjustment,
    has_uncounted is true as has_uncounted,
    doubt,
    is_unexplained is true as is_unexplained,
    count_basis as basis
from figures
join areas using (dataset, area_id)
anti join former using (dataset, area_id)
where value is not null
