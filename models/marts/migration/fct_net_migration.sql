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
    coverage_warning
from {{ ref("int_net_migration") }}
join {{ ref("int_pair_caveat") }} using (pair_id, area_id)
join {{ ref("int_census_pair") }} using (pair_id)
join {{ ref("int_area") }} using (dataset, area_id)
