-- Children ever born beside the parity that last year's births would give, by the women's age.
{% set warnings = {
    "factor not between " ~ lowest_pf_ratio() ~ " and " ~ highest_pf_ratio(): "The births and the parities differ too much for one factor to mend.",
    "sum(births) over series < 500": "It rests on under 500 births.",
    "rise > " ~ steep_rise(): "The ratios rise with age, so fertility is falling and their mean overstates it. Prefer the ratio at 20-24.",
    "rise < - " ~ steep_rise(): "The ratios fall with age, so older women may have left children out.",
} %}
with
    ratios as (select * from {{ ref("int_pf_ratio") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    residence,
    age_from,
    parity,
    rate as reported_births_per_woman,
    cumulated_fertility,
    pf_ratio,
    factor,
    factor * rate_at_birth as births_per_woman,
    reported_tfr,
    factor * reported_tfr as tfr,
    {{ say_warnings(warnings, refusal=false) }} as caveat
from ratios
join areas using (dataset, area_id)
window series as (partition by {{ census_keys() }}, residence)
