--! One row for each method, pair of censuses, area, sex and cohort, by its ages at the second census. Filter on one method and one area level before adding. These are residuals: differences in coverage and age reporting count as migration, and for a whole country they are most of the figure.
--# dataset, area_id, method, start_date, sex, age_from
select dataset, area_id, area_name, area_level, method, start_date, end_date, shift_years, sex, age_from, age_to, is_child_estimate,
    start_population, end_population, survival_ratio, net_forward, net_reverse, net_average,
    100 * net_average / nullif(start_population, 0) as net_rate_per_100
from {{ ref("int_net_migration") }}
join {{ ref("int_census_pair") }} using (pair_id)
join {{ ref("int_area") }} using (dataset, area_id)
