-- Net migration of each area over all cohorts, with what to say when publishing it.
with
    estimates as (select * from {{ ref("int_net_migration") }}),
    cohorts as (select * from {{ ref("int_cohort") }}),
    caveats as ({{ say_pair_caveats() }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }}),
    totals as (
        select
            pair_id,
            method,
            area_id,
            sum(net_forward) as net_forward,
            sum(net_reverse) as net_reverse,
            sum(net_average) as net_average,
            sum(net_average) filter (is_child_estimate) as net_average_children,
            sum(end_population) as estimated_population
        from estimates
        group by all
    ),
    populations as (
        select
            pair_id,
            area_id,
            sum(start_population) as start_population,
            sum(end_population) as end_population
        from cohorts
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    method,
    start_date,
    end_date,
    interval_years,
    cohort_years,
    shift_years,
    start_population,
    end_population,
    net_forward,
    net_reverse,
    net_average,
    net_average_children,
    100 * net_average / nullif(start_population, 0) as net_rate_per_100,
    round(greatest(end_population - estimated_population, 0), 3) as population_not_estimated,
    boundary_adjustment,
    {{ choice("age_smoothing", ["none", "arriaga"]) != "none" }} as is_smoothed,
    concat_ws(
        ' ', {{ say_residual() }}, coverage_warning, closure_warning, {{ say_basis() }}
    ) as caveat,
    coverage_warning,
    has_uncounted,
    has_split_ages,
    is_unexplained,
    closure_warning,
    count_basis as basis
from totals
join populations using (pair_id, area_id)
join caveats using (pair_id, area_id)
join pairs using (pair_id)
join areas using (dataset, area_id)
