-- The cohorts that can be followed between two censuses: those whose bounds both can be cut at.
{% set no_shift = 0.01 %}  -- years: a few days
with
    counts as (select * from {{ ref("int_base_count") }} where age_kind = 'group'),
    calendars as (select * from {{ ref("int_calendar") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    spans as (
        select distinct dataset, calendar_id, census_date, age_from, age_to
        from counts
        join calendars using (dataset, area_id)
    ),
    cuts as (
        select dataset, calendar_id, census_date, age::integer as age
        from spans, range(101) as ages(age)
        group by all
        having age >= min(age_from) and not bool_or(age > age_from and age <= coalesce(age_to, 999))
    ),
    bounds as (
        select
            pair_id,
            cohort_years,
            later.age as age_from,
            lead(later.age) over (partition by pair_id order by later.age) - 1 as age_to
        from pairs
        join
            cuts as later
            on (pairs.dataset, pairs.calendar_id) = (later.dataset, later.calendar_id)
            and end_date = later.census_date
        left join
            cuts as earlier
            on (pairs.dataset, pairs.calendar_id) = (earlier.dataset, earlier.calendar_id)
            and start_date = earlier.census_date
            and earlier.age = later.age - cohort_years
        where
            has_cohorts
            -- A growth rate, and so a shift, needs whole populations.
            and (has_all_ages or abs(shift_years) < {{ no_shift }})
            and (later.age % 5 = 0 or later.age = cohort_years)
            and (later.age < cohort_years or earlier.age is not null)
    )
select pair_id, age_from, age_to, age_from < cohort_years as is_child_estimate
from bounds
where age_from >= cohort_years or age_to < cohort_years
