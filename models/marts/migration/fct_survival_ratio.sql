-- The survival ratio behind each estimate of net migration.
with
    ratios as (select * from {{ ref("int_survival_ratio") }}),
    chains as (select pair_id, area_id, sex, life_table_ids from {{ ref("int_survival_chain") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }}),
    sources as ({{ say_life_table_lists("chains") }})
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
    {{ say_survival_source("area_id") }} as source,
    lender_id,
    is_from_parts,
    count_basis as basis
from ratios
join pairs using (pair_id)
join areas using (dataset, area_id)
left join chains using (pair_id, area_id, sex)
left join sources using (area_id, life_table_ids)
