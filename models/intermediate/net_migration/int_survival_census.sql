-- Census survival ratios: the country is taken as closed, so its cohorts change only by death
-- (Perveen).
with
    cohorts as (select * from {{ ref("int_cohort") }}),
    cohort_ages as (select * from {{ ref("int_cohort_age") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }})
select
    pair_id,
    area_id,
    sex,
    age_from,
    {{ census_ratio("start_population", "end_population") }} as survival_ratio
from cohorts
join cohort_ages using (pair_id, age_from)
join pairs using (pair_id)
join areas using (dataset, area_id)
where area_id = country_id and not is_child_estimate
