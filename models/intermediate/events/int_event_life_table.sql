-- Death rates for a life table. An age without deaths keeps its rate of zero, and under 5,000 years
-- lived are too few for a table of one's own (Eayres and Williams 2004). Such an area takes the
-- rates
-- of the largest one, scaled to its deaths; five more on each side keep the scale from zero.
{% set period = "dataset, first_year, last_year, sex" %}
with
    rates as (
        select *, sum(exposure) over series as years_lived
        from {{ ref("int_event_rate") }}
        where event = 'deaths'
        window series as (partition by {{ period }}, area_id, residence)
        qualify
            max(age_from) over series >= 50
            and years_lived > 0
            and max(age_to - age_from) over series < 20
    ),
    -- An open group with few deaths may have any life expectancy. With none to borrow, it is left
    -- empty.
    own as (
        select *, if(age_to is null and events < 5, null, events / nullif(exposure, 0)) as own_rate
        from rates
    ),
    largest as (
        select distinct
            on ({{ period }}, age_from) {{ period }},
            age_from,
            area_id as lender,
            residence as lender_residence,
            own_rate as lent_rate
        from own
        order by years_lived desc, area_id, residence
    ),
    compared as (
        select
            *,
            years_lived < 5000 and (area_id, residence) != (lender, lender_residence) as is_small,
            (sum(events) over series + 5) / (sum(exposure * lent_rate) over series + 5) as scale,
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
    coalesce(
        rate,
        if(age_to is null, null, last_value(rate ignore nulls) over ages),
        if(age_to is null, null, 0)
    ) as nmx,
    case
        when is_small
        then 'the rates of ' || lender || ' scaled to its deaths'
        when own_rate is null and rate is not null
        then 'some ages borrowed from ' || lender
        when own_rate is null and age_to is not null
        then 'ages without people given the rate before'
    end as borrowing,
    place
from compared
window ages as (partition by {{ period }}, area_id, residence order by age_from)
