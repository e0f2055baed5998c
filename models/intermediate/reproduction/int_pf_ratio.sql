-- Last year's births, raised to the level of the children ever born (Brass 1968; UN Manual X). P
-- is each age group's parity, and F the parity that those births' rates would give it.
{% set series = census_keys() ~ ", residence" %}
{% set reach = 2 %}  -- years between the births and the parities
with
    parities as (select * rename(part_id as area_id) from {{ ref("int_parity_count") }}),
    events as (
        select * from {{ ref("int_event") }} where event = 'births' and age_from between 15 and 49
    ),
    incomplete as (select * from {{ ref("int_event_series") }} where is_incomplete),
    written as (select * from {{ ref("stg_births") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    coefficients as (select * from {{ ref("pf_ratio_coefficients") }}),
    moments as (
        select
            dataset,
            ancestor_id as area_id,
            first_year,
            last_year,
            max(mothers_age_at) as mothers_age_at
        from written
        join ancestors using (dataset, area_id)
        group by all
    ),
    births as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            {{ round_down("age_from") }} as age_from,
            sum(events) / (last_year - first_year + 1) as births
        from events
        anti join incomplete using ({{ event_series() }})
        where age_to - age_from < 5 or age_from = 45
        group by dataset, area_id, residence, first_year, last_year, {{ round_down("age_from") }}
    ),
    nearest as (
        select distinct
            on ({{ series }}) {{ series }},
            first_year,
            last_year,
            coalesce(mothers_age_at, 'birth') as mothers_age_at
        from parities
        join births using (dataset, area_id, residence, age_from)
        left join moments using (dataset, area_id, first_year, last_year)
        where
            year(census_date) between first_year - {{ reach }} and last_year + {{ reach }}
            and not is_ever_married
        order by abs(first_year + last_year + 2 - 2 * {{ decimal_year("census_date") }}), first_year
    ),
    rates as (
        select *, children / women as parity, births / women as rate
        from nearest
        join parities using ({{ series }})
        join births using (dataset, area_id, residence, first_year, last_year, age_from)
        join coefficients using (mothers_age_at, age_from)
        where women > 0
        window series as (partition by {{ series }})
        qualify count(*) over series = 7 and sum(births) over series > 0
    ),
    -- A census asks a mother's age half a year after the birth, so a share w of each group's rate
    -- belongs to the one below.
    cumulated as (
        select
            *,
            5 * sum(rate) over series as reported_tfr,
            coalesce(lead(rate) over ages, lag(rate) over ages) as next_rate,
            5 * (sum(rate) over ages - rate)
            + a * rate
            + b * next_rate
            + c * reported_tfr as cumulated_fertility,
            coalesce(x + (y * rate + z * next_rate) / reported_tfr, 0) as w
        from rates
        window
            series as (partition by {{ series }}),
            ages as (partition by {{ series }} order by age_from)
    )
select
    {{ series }},
    first_year,
    last_year,
    age_from::integer as age_from,
    women,
    births,
    parity,
    rate,
    cumulated_fertility,
    if(cumulated_fertility > 0, parity / cumulated_fertility, null) as pf_ratio,
    avg(pf_ratio) filter (age_from between 20 and 30) over series as factor,
    min(pf_ratio) filter (age_from = 20) over series as factor_20_24,
    min(pf_ratio) filter (age_from = 30) over series - factor_20_24 as rise,
    reported_tfr,
    (1 - lag(w, 1, 0) over ages) * rate + w * next_rate as rate_at_birth
from cumulated
window series as (partition by {{ series }}), ages as (partition by {{ series }} order by age_from)
