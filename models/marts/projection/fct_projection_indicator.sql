-- Summary indicators of each projected area.
with
    indicators as (select * from {{ ref("int_projection_indicator") }}),
    scenarios as (select * from {{ ref("dim_scenario") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    year,
    population,
    urban_share,
    tfr,
    male_life_expectancy,
    female_life_expectancy,
    median_age,
    child_dependency_per_100,
    old_age_dependency_per_100,
    child_dependency_per_100 + old_age_dependency_per_100 as total_dependency_per_100,
    women_20_39_lower_secondary_share,
    aged_15_64_lower_secondary_share,
    caveat,
    count_basis as basis
from indicators
join scenarios using (dataset, scenario)
join areas using (dataset, area_id)
