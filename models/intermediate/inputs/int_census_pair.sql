-- The pairs of dates that are compared. Growth is measured between successive dates. A cohort
-- needs about a whole age group's years to reach the next group, so of dates that are closer
-- (yearly counts in five-year ages) only every fifth serves. The cohorts' periods never overlap.
-- A forecast looks back to the date that is nearest to five years before.
{% set near_step = 0.15 %}  -- a date within this part of a step of a whole one counts as on it
{% set most_of_a_step = 0.58 %}  -- three years of five, less a month
{% set shortest_look_back = 3.5 %}  -- years; closer dates say little of five-year cohorts
{% set calendar = "dataset, calendar_id" %}
with
    dates as ({{ census_dates(ref("int_census")) }}),
    with_ages as (
        select
            *,
            lag(census_date) over days as previous_date,
            decimal_year - lag(decimal_year) over days
            < (1 - {{ near_step }}) * greatest(age_step, lag(age_step) over days) as is_close
        from dates
        where has_ages
        window days as (partition by {{ calendar }} order by census_date)
    ),
    runs as (
        select
            *,
            count(*) filter (is_close is not true) over (
                partition by {{ calendar }} order by census_date
            ) as run
        from with_ages
    ),
    offsets as (
        select
            *,
            max(age_step) over close_dates as step,
            (decimal_year - min(decimal_year) over close_dates) / step as steps,
            census_date = max(census_date) over close_dates as is_last
        from runs
        window close_dates as (partition by {{ calendar }}, run)
    ),
    marks as (
        select distinct on ({{ calendar }}, run, round(steps)) *
        from offsets
        where abs(steps - round(steps)) <= {{ near_step }}
        order by abs(steps - round(steps)), census_date
    ),
    -- A run that meets no whole step serves end to end, if it spans most of one.
    unmarked as (select {{ calendar }}, run from marks group by all having count(*) = 1),
    chosen as (
        select {{ calendar }}, run, census_date
        from marks
        union
        select {{ calendar }}, run, census_date
        from offsets
        semi join unmarked using ({{ calendar }}, run)
        where is_last and steps >= {{ most_of_a_step }}
    ),
    forecast_dates as (select * from dates where can_be_forecast),
    looks_back as (
        select
            {{ calendar }},
            arg_min(
                earlier.census_date,
                (
                    later.decimal_year - earlier.decimal_year < {{ shortest_look_back }},
                    abs(later.decimal_year - earlier.decimal_year - 5),
                    earlier.census_date
                )
            ) as start_date,
            later.census_date as end_date
        from forecast_dates as later
        join forecast_dates as earlier using ({{ calendar }})
        where earlier.census_date < later.census_date
        group by all
    ),
    candidates as (
        select
            {{ calendar }},
            lag(census_date) over (partition by {{ calendar }} order by census_date) as start_date,
            census_date as end_date,
            true as is_successive,
            false as has_cohorts
        from dates
        union all
        select {{ calendar }}, previous_date, census_date, true, not is_close
        from with_ages
        union all
        select
            {{ calendar }},
            lag(census_date) over (partition by {{ calendar }}, run order by census_date),
            census_date,
            false,
            true
        from chosen
        union all by name
        select *, true as is_for_forecast
        from looks_back
    ),
    pairs as (
        select
            {{ calendar }},
            start_date,
            end_date,
            {% for flag in ["is_successive", "has_cohorts", "is_for_forecast"] %}
                coalesce(bool_or({{ flag }}), false) as {{ flag }},
            {% endfor %}
        from candidates
        group by all
    )
select
    row_number() over (order by pairs.dataset, pairs.calendar_id, start_date, end_date) as pair_id,
    pairs.*,
    round(later.decimal_year - earlier.decimal_year, 9) as interval_years,
    earlier.has_ages and later.has_ages as has_ages,
    earlier.has_all_ages and later.has_all_ages as has_all_ages,
    earlier.is_unsplit_by_sex or later.is_unsplit_by_sex as is_unsplit_by_sex,
    greatest(earlier.age_step, later.age_step) as age_step_years,
    (greatest(round(interval_years / age_step_years), 1) * age_step_years)::integer as cohort_years,
    cohort_years - interval_years as shift_years
from pairs
join dates as earlier using ({{ calendar }})
join dates as later using ({{ calendar }})
where start_date = earlier.census_date and end_date = later.census_date and interval_years > 0
