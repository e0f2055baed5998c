-- The whole's log ratios in each interval, less any shock. Deaths and usual migration change young
-- cohorts little. What is beyond that is a war, a boom or a change in coverage, and does not recur.
with
    intervals as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    cohorts as (select * from {{ ref("int_forecast_cohort") }}),
    parameters as ({{ forecast_parameters("mortality_age", "usual_change") }}),
    observed as (
        select pair_id, whole_no, is_female, age_from, min(whole_log_ratio) as log_ratio
        from cohorts
        group by all
    ),
    changes as (
        select
            *,
            median(log_ratio) filter (age_from < mortality_age) over (
                partition by pair_id, whole_no
            ) as of_the_young
        from observed, parameters
    )
select
    pair_id,
    whole_no,
    is_female,
    age_from,
    coalesce({{ beyond("of_the_young", "usual_change * years / 5") }}, 0) as shock,
    log_ratio - shock as log_ratio
from changes
join intervals using (pair_id)
