select
    dataset,
    area_id,
    area_name,
    area_level,
    method,
    start_date,
    end_date,
    cohort_years,
    sex,
    age_from - cohort_years as start_age_from,
    age_to - cohort_years as start_age_to,
    age_from,
    age_to,
    survival_ratio,
    source
from {{ ref("int_survival_ratio") }}
join {{ ref("int_census_pair") }} using (pair_id)
join {{ ref("int_area") }} using (dataset, area_id)
