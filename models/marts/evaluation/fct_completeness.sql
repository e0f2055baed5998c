-- The share of adults' deaths that were registered between two censuses, by each method and range
-- of ages.
{% set warnings = {
    "interval_years not between 4.9 and 15.1": "The censuses are not 5 to 15 years apart.",
    "completeness < 0.6": "Under 60 % of deaths are too few to correct with confidence.",
    "completeness > 1.1": "A completeness far above 1 is a sign of migration or of misstated ages.",
    "relative_coverage not between 0.95 and 1.05": "The censuses differ by over 5 % in coverage, or by migration.",
    "spread > 0.1": "The methods or ranges of ages differ by over 0.1.",
    "adult_deaths < " ~ fewest_adult_deaths(): "There are too few deaths to rule out chance.",
    "is_part": "It is part of a country, so migration may mislead it.",
} %}
with
    fits as (select * exclude (by_age) from {{ ref("int_completeness") }}),
    registration as (
        select pair_id, area_id, sex, is_deficient from {{ ref("int_death_registration") }}
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    parts as (
        select dataset, area_id, census_date as end_date, is_part
        from {{ ref("int_evaluated_census") }}
    ),
    areas as (select * from {{ ref("int_area") }}),
    estimates as (
        select *, max(completeness) over series - min(completeness) over series as spread
        from fits
        window series as (partition by pair_id, area_id, sex)
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    sex,
    method,
    first_age,
    last_age,
    completeness,
    relative_coverage,
    is_chosen,
    open_life_expectancy,
    q_15_to_60,
    is_deficient is true as is_corrected,
    refusal,
    {{ say_warnings(warnings) }} as caveat,
    count_basis as basis
from estimates
join pairs using (pair_id)
join areas using (dataset, area_id)
left join parts using (dataset, area_id, end_date)
left join registration using (pair_id, area_id, sex)
