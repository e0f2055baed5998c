-- What each five-year step does to each age: where it comes from, the whole's ratio, and the power
-- that damps each area's. The whole's children per woman move along the world pathway of the TFR.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    observed as (select * rename(age_from as observed_age) from {{ ref("int_forecast_whole") }}),
    spans as (select * from {{ ref("int_forecast_span") }}),
    children as (select * from {{ ref("int_forecast_child") }}),
    curves as ({{ world_curves() }}),
    parameters as (
        {{ forecast_parameters("horizon", "memory", "mortality_age", "whole_kept", "gap_kept", "child_gap_kept") }}
    ),
    whole as (
        select
            launch_id,
            whole_no,
            span,
            is_female,
            age_from,
            span
            * sum({{ interval_weight() }} * whole_share * log_ratio / years)
            / sum({{ interval_weight() }} * whole_share) as log_ratio
        from spans
        join observed using (pair_id, observed_age)
        cross join parameters
        where age_from < mortality_age or years_back = 0
        group by launch_id, whole_no, span, is_female, age_from
    ),
    tested as (
        select distinct pair_id as launch_id, 'hamilton_perry' as method
        from intervals
        where not is_launch
    ),
    runs as (
        select *
        from tested
        union all
        select launch_id, 'forecast'
        from intervals
        where is_launch
    ),
    cells as (
        select
            launch_id,
            method,
            step::integer as step,
            is_female,
            age::integer as age_from,
            case
                when age = 0 or (method = 'hamilton_perry' and age < longest_span)
                then 0
                when step % 2 = 0 and age >= longest_span
                then longest_span
                else 5
            end as span,
            -- From the middle of the last interval to the middle of this span.
            step + (years - span) / 10 as steps_on,
            -- With one sex, or both as one, the ratio of children to mothers is half the TFR.
            if(only_sex is null, 1, 2) as to_tfr
        from runs
        join intervals using (launch_id)
        cross join parameters
        cross join range(1, 21) as steps(step)
        join range(0, 101, 5) as ages(age) on age <= open_age
        join unnest([false, true]) as sexes(is_female) on is_female or only_sex is null
        where
            is_launch
            and if(
                method = 'forecast',
                5 * step <= horizon,
                (5 * step) % longest_span = 0 and 5 * step < horizon + longest_span
            )
    )
select
    launch_id,
    whole_no,
    method,
    step,
    is_female,
    age_from,
    span,
    case
        when method != 'forecast'
        then 1
        when span = 0
        then pow(child_gap_kept, step)
        else pow(gap_kept, steps_on)
    end as power,
    case
        when method != 'forecast'
        then null
        when span = 0
        then
            {{ along_world_pathway("per_woman * to_tfr", "step", 5) }}
            / to_tfr
            * exp(change_to_come)
            * if(is_female, girls, 1 - girls)
        else exp(coalesce(log_ratio, 0) * pow(whole_kept, steps_on))
    end as whole_ratio
from cells
join children using (launch_id)
left join whole using (launch_id, whole_no, span, is_female, age_from)
join curves on pathway = 'tfr'
cross join parameters
