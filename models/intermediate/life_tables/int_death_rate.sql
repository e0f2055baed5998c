-- Death rates for a life table. An age without deaths keeps its rate of zero. An area too small
-- for a
-- table of its own takes the rates of the largest one, scaled to its deaths.
{% set period = "dataset, first_year, last_year, sex" %}
{% set added_deaths = 5 %}  -- on each side of that scale, which keeps it from zero
with
    own as (
        select
            *,
            {{ event_rate() }} as own_rate,
            sum(exposure) over (partition by {{ event_series() }}) as years_lived
        from {{ ref("int_base_event_rate") }}
        where event = 'deaths'
    ),
    largest as (
        select distinct
            on ({{ period }}, age_from) {{ period }},
            age_from,
            area_id as largest_id,
            residence as lender_residence,
            own_rate as lent_rate
        from own
        order by years_lived desc, area_id, residence
    ),
    compared as (
        select
            *,
            years_lived < {{ fewest_years_lived("deaths") }}
            and (area_id, residence) != (largest_id, lender_residence) as is_small,
            (sum(events) over series + {{ added_deaths }})
            / (sum(exposure * lent_rate) over series + {{ added_deaths }}) as scale,
            if(is_small, scale * lent_rate, coalesce(own_rate, lent_rate)) as rate
        from own
        join largest using ({{ period }}, age_from)
        window series as (partition by {{ period }}, area_id, residence)
    )
select
    {{ period }},
    area_id,
    residence,
    age_from,
    age_to,
    -- An open group with no rate to borrow is left empty, and extrapolated.
    if(
        age_to is null,
        rate,
        coalesce(last_value(rate ignore nulls) over (series order by age_from), 0)
    ) as rate,
    case
        when is_small
        then 'deaths_scaled'
        when bool_or(own_rate is null and compared.rate is not null) over series
        then 'deaths_partly_borrowed'
        when bool_or(own_rate is null and age_to is not null) over series
        then 'deaths_with_gaps'
        else 'deaths'
    end as method,
    if(method in ('deaths_scaled', 'deaths_partly_borrowed'), largest_id, null) as lender_id
from compared
window series as (partition by {{ period }}, area_id, residence)
