-- The supplied survival ratios that serve each pair of censuses, by age at the second. Dated
-- ratios come before undated ones.
-- depends_on: {{ ref("int_checks_passed") }}
with
    survival_ratios as (select * from {{ ref("stg_survival_ratios") }}),
    calendars as (select * from {{ ref("int_calendar") }}),
    pairs as (select * from {{ ref("int_census_pair") }})
select
    pair_id,
    pairs.dataset,
    pairs.calendar_id,
    area_id,
    sex,
    age_from + cohort_years as ratio_from,
    age_to + cohort_years as ratio_to,
    -- Ratios dated for the interval itself are stretched to the cohorts' span.
    pow(
        survival_ratio,
        if(
            abs(last_year - first_year - interval_years)
            < abs(last_year - first_year - cohort_years),
            cohort_years / interval_years,
            1
        )
    ) as survival_ratio,
    first_year is null as is_undated,
    age_step_years,
    cohort_years,
    start_date
from survival_ratios as given
join calendars using (dataset, area_id)
join pairs using (dataset)
where
    (calendars.calendar_id = pairs.calendar_id or is_over_calendars)
    and coalesce(abs(first_year - year(start_date)) <= 1, true)
    and coalesce(abs(last_year - year(end_date)) <= 1, true)
qualify is_undated = min(is_undated) over (partition by pair_id, area_id, sex)
