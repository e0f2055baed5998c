-- Child mortality from children born and surviving, by the mothers' age and each family of model
-- tables.
{% set series = census_keys() ~ ", residence" %}
{% set warnings = {
    "age_from = 15": "Young mothers'' children die more, so this is too high.",
    "dead_children < 30": "It rests on under 30 deaths.",
    "parity < lag(parity) over ages": "These women report fewer children than younger ones.",
    "reference_year > lag(reference_year) over ages": "Its date is later than that of younger mothers.",
    "max(under_five_q) over families > 1.1 * min(under_five_q) over families": "The families differ by over 10 %.",
} %}
with
    estimates as (select * from {{ ref("int_children_surviving") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    family,
    age_from,
    child_age,
    q,
    years_before_census,
    reference_year,
    1000 * infant_q as infant_mortality_rate,
    1000 * under_five_q as under_five_mortality_rate,
    is_headline,
    refusal,
    {{ say_warnings(warnings) }} as caveat
from estimates
join areas using (dataset, area_id)
window
    ages as (partition by {{ series }}, family order by age_from),
    families as (partition by {{ series }}, age_from)
