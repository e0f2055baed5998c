-- Fertility rates from births and women. Under 1,000 years lived by women of 15 to 49 give none, so
-- that the area borrows. Under 10,000 births give no sex ratio, which would be mostly chance.
{% set series = "dataset, area_id, first_year, last_year, residence" %}
with
    rates as (
        select *
        from {{ ref("int_event_rate") }}
        where event = 'births' and age_from between 10 and 54
    ),
    sexes as (
        select
            {{ series }},
            if(
                sum(events) >= 10000, sum(male_events) / nullif(sum(female_events), 0), null
            ) as sex_ratio_at_birth
        from {{ ref("int_event") }}
        where event = 'births'
        group by all
    )
select
    {{ series }},
    age_from,
    least(coalesce(age_to, 54), 54) as age_to,
    coalesce(events / nullif(exposure, 0), 0) as births_per_woman,
    sex_ratio_at_birth
from rates
join sexes using ({{ series }})
window series as (partition by {{ series }})
qualify
    sum(exposure) filter (age_from between 15 and 45) over series >= 1000
    and min(exposure) filter (age_from between 15 and 40) over series > 0
    and min(age_from) over series <= 15
    and max(rates.age_to) over series >= 39
