-- Death rates for a life table. An age without deaths keeps its rate of zero. An area that is too
-- small for a table of its own, or whose age groups are too wide, takes the rates of its country's
-- largest, scaled to its deaths: over all ages if it is small, and else within each of its groups.
{% set period = "dataset, first_year, last_year, sex" %}
{% set added_deaths = 5 %}  -- on each side of that scale, which keeps it from zero
with
    rates as (
        select series_id, age_from, age_to, events, exposure, {{ event_rate() }} as own_rate
        from {{ ref("int_base_event_rate") }}
        where event = 'deaths'
    ),
    all_series as (
        select * exclude (events)
        from {{ ref("int_event_series") }}
        where event = 'deaths' and fault is null
    ),
    doubts as (select series_id, doubt from {{ ref("int_rate_doubt") }}),
    countries as (select dataset, area_id, country_id from {{ ref("stg_areas") }}),
    -- One in doubt lends its age pattern only if all are in doubt.
    largest as (
        select distinct
            on ({{ period }}, country_id) {{ period }},
            country_id,
            series_id as lender_series,
            area_id as largest_id
        from all_series
        join countries using (dataset, area_id)
        left join doubts using (series_id)
        where not has_wide_ages
        order by doubt is not null, has_usual_ages desc, years_lived desc, area_id, residence
    ),
    series as (
        select *, (is_small or has_wide_ages) and series_id != lender_series as is_scaled
        from all_series
        join countries using (dataset, area_id)
        join largest using ({{ period }}, country_id)
    ),
    lent as (
        select
            series_id as lender_series,
            age_from,
            age_to,
            own_rate as lent_rate,
            exposure as lent_years
        from rates
        semi join largest on series_id = lender_series
    ),
    -- Each of the lender's age groups beside the area's own group that it lies in.
    paired as (
        select
            series_id,
            lent.age_from,
            lent.age_to,
            lent_rate,
            if(is_small, 0, rates.age_from) as scaled_from,
            events / count(*) over own_group as events,
            exposure * coalesce(
                lent_years / nullif(sum(lent_years) over own_group, 0), 1 / count(*) over own_group
            ) as years
        from series
        join rates using (series_id)
        join lent using (lender_series)
        where is_scaled and lent.age_from between rates.age_from and coalesce(rates.age_to, 999)
        window own_group as (partition by series_id, rates.age_from)
    ),
    ages as (
        select
            series_id,
            age_from,
            age_to,
            null as own_rate,
            lent_rate
            * (sum(events) over part + {{ added_deaths }})
            / (sum(years * lent_rate) over part + {{ added_deaths }}) as rate
        from paired
        window part as (partition by series_id, scaled_from)
        union all
        select series_id, age_from, rates.age_to, own_rate, coalesce(own_rate, lent_rate)
        from series
        join rates using (series_id)
        left join lent using (lender_series, age_from)
        where not is_scaled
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
        coalesce(last_value(rate ignore nulls) over (one_table order by age_from), 0)
    ) as rate,
    case
        when is_scaled
        then 'deaths_scaled'
        when bool_or(own_rate is null and ages.rate is not null) over one_table
        then 'deaths_partly_borrowed'
        when bool_or(own_rate is null and age_to is not null) over one_table
        then 'deaths_with_gaps'
        else 'deaths'
    end as method,
    if(method in ('deaths_scaled', 'deaths_partly_borrowed'), largest_id, null) as lender_id
from ages
join series using (series_id)
window one_table as (partition by series_id)
