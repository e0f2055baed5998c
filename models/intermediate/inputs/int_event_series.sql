-- Each run of births or deaths by age: whether it can give rates, and their TFR or life expectancy.
with
    rates as (select *, {{ event_rate() }} as rate from {{ ref("int_event_rate") }}),
    births as (
        select
            {{ event_series() }},
            sum(exposure) filter (age_from between 15 and 45) >= {{ fewest_years_lived("births") }}
            and min(exposure) filter (age_from between 15 and 40) > 0
            and min(age_from) <= 15
            and max(age_to) >= 39 as gives_rates,
            sum(rate * (least(coalesce(age_to, 54), 54) - age_from + 1)) as tfr
        from rates
        where event = 'births' and age_from between 10 and 54
        group by all
    ),
    deaths as (
        select
            {{ event_series() }},
            max(age_from) >= 50
            and sum(exposure) > 0
            and max(age_to - age_from) < 20 as gives_rates,
            sum(exposure) < {{ fewest_years_lived("deaths") }} as is_small,
            count(rate) < count(*) as lacks_rates
        from rates
        where event = 'deaths'
        group by all
    ),
    whole as (select * from deaths where gives_rates and not is_small and not lacks_rates),
    death_rates as (select * from rates semi join whole using ({{ event_series() }})),
    life_tables as ({{ life_table_from_rates("death_rates", event_series()) }}),
    levels as (
        select
            {{ event_series() }},
            sum(known_years) as life_expectancy,
            min(dying) filter (age_to = 0) as infant_q,
            max(age_from) as open_age,
            min(1 / rate) filter (age_to is null) as open_life_expectancy
        from life_tables
        group by all
    ),
    judged as (
        select *
        from births
        union all by name
        select *
        from deaths
        left join levels using ({{ event_series() }})
    ),
    series as (
        select
            {{ event_series() }},
            min(place) as place,
            sum(exposure) as exposure,
            bool_or(has_no_row) as has_gaps
        from rates
        group by all
    )
select * replace (gives_rates is true as gives_rates)
from series
left join judged using ({{ event_series() }})
