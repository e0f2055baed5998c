-- Net migration of each cohort by each method, and its rate.
with
    estimates as (select * from {{ ref("int_net_migration") }}),
    caveats as ({{ say_pair_caveats() }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    method,
    start_date,
    end_date,
    shift_years,
    sex,
    age_from,
    age_to,
    is_child_estimate,
    start_population,
    end_population,
    survival_ratio,
    net_forward,
    net_reverse,
    net_average,
    100 * net_average / nullif(start_population, 0) as net_rate_per_100,
    boundary_adjustment,
    coverage_warning,
    has_uncounted,
    has_split_ages,
    is_unexplained,
    closure_warning,
    count_basis as basis
from estimates
join caveats using (pair_id, area_id)
join pairs using (pair_id)
join areas using (dataset, area_id)
