-- The survival ratio behind each estimate of net migration.
with
    ratios as (select * from {{ ref("int_survival_ratio") }}),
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
    cohort_years,
    sex,
    age_from - cohort_years as start_age_from,
    age_to - cohort_years as start_age_to,
    age_from,
    age_to,
    survival_ratio,
    source
from ratios
join pairs using (pair_id)
join areas using (dataset, area_id)
