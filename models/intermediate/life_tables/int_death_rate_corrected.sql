-- The death rates of the years whose registration fell short, divided by its completeness. That
-- says nothing of children, whose deaths are registered no better. So they have at least the rates
-- of the model life table with the same chance of dying from 15 to 60. Nor does it say how the
-- missing deaths divide between villages and towns, so those get no corrected rates.
{% set table = "dataset, area_id, first_year, last_year, residence, sex" %}
{% set reach = 5 %}  -- years from an interval, for which its completeness still serves
{% set yearly_fall, unusual = 0.015, 0.9 %}  -- how adults' death rates usually move, and how far a year may lie under that
with
    distribution as (
        select * exclude (refusal)
        from {{ ref("int_death_distribution") }}
        where age_from >= 15 and not is_open and refusal is null
    ),
    rates as (select * from {{ ref("int_death_rate") }} where residence = 'total'),
    registration as (select * from {{ ref("int_death_registration") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    odd_years as (
        select *
        from {{ ref("int_rate_doubt") }}
        where event = 'deaths' and is_from_events and {{ is_odd_register() }}
    ),
    models as (select * from {{ ref("model_life_tables") }} where age_from < 60),
    tables as (select * from rates anti join odd_years using ({{ table }}) where age_from = 0),
    -- An interval's completeness is a mean. A year whose rates lie well under the interval's has
    -- less.
    against_interval as (
        select
            pair_id,
            {{ table }},
            sum(rate * sqrt(start_population * end_population))
            / sum(deaths)
            * exp(
                {{ yearly_fall }}
                * min(first_year + last_year - year(start_date) - year(end_date))
                / 2
            ) as to_interval
        from distribution
        join pairs using (pair_id)
        join rates using (dataset, area_id, sex, age_from)
        semi join
            registration
            on (distribution.pair_id, distribution.area_id)
            = (registration.pair_id, registration.area_id)
            and is_deficient
        where last_year >= year(start_date) and first_year <= year(end_date)
        group by all
    ),
    nearest as (
        select
            {{ table }},
            registration.completeness
            * if(to_interval < {{ unusual }}, to_interval, 1) as completeness,
            is_deficient,
            registration.lender_id,
            greatest(year(start_date) - last_year, first_year - year(end_date), 0) as years_away
        from registration
        join pairs using (pair_id)
        join tables using (dataset, area_id, sex)
        left join against_interval using (pair_id, {{ table }})
        qualify years_away = least(min(years_away) over (partition by {{ table }}), {{ reach }})
    ),
    short as (
        select
            {{ table }},
            avg(least(completeness, 1)) as completeness,
            min(lender_id) as completeness_lender_id
        from nearest
        group by all
        having bool_or(is_deficient)
    ),
    raised as (
        select
            * replace (rate / completeness as rate),
            sum(
                60
                * {{ share_within(0, 59, "greatest(age_from, 15)", "age_to") }}
                * rate
                / completeness
            ) filter (age_to is not null) over (partition by {{ table }}) as adult_hazard
        from rates
        join short using ({{ table }})
    ),
    -- The models' chances of dying in the first year and in the next four, as yearly rates.
    levels as (
        select
            sex as model_sex,
            - sum(ln(1 - nqx)) filter (age_from >= 15) as hazard,
            min(nqx / (1 - (1 - nax) * nqx)) filter (age_from = 0) as infants,
            min(nqx / (4 - (4 - nax) * nqx)) filter (age_from = 1) as toddlers
        from models
        group by sex, life_expectancy
    ),
    segments as (
        select *, lead(levels) over (partition by model_sex order by hazard) as next from levels
    ),
    modelled as (
        select
            raised.*,
            (adult_hazard - hazard) / (next.hazard - hazard) as way,
            {% for ages in ["infants", "toddlers"] %}
                {{ ages }} + way * (next.{{ ages }} - {{ ages }}) as of_{{ ages }},
            {% endfor %}
        from raised
        left join
            segments
            on model_sex = {{ model_sex("sex") }}
            and age_to < 5
            and adult_hazard >= hazard
            and adult_hazard < next.hazard
    )
select
    {{ table }},
    age_from,
    age_to,
    greatest(
        rate,
        case
            when age_to = 0
            then of_infants
            when age_from = 1
            then of_toddlers
            else (of_infants + 4 * of_toddlers) / 5
        end
    ) as rate,
    if(
        coalesce(completeness_lender_id, lender_id) is null,
        'deaths_corrected',
        'deaths_corrected_borrowed'
    ) as method,
    coalesce(completeness_lender_id, lender_id) as lender_id,
    completeness
from modelled
