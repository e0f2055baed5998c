select
    pair_id,
    area_id,
    sex,
    age_from,
    {{ census_ratio("start_population", "end_population") }} as survival_ratio
from {{ ref("int_cohort") }}
join {{ ref("int_cohort_age") }} using (pair_id, age_from)
join {{ ref("int_census_pair") }} using (pair_id)
join {{ ref("int_area") }} using (dataset, area_id)
where area_level = 0 and not is_child_estimate
