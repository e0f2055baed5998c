-- Turns the cohorts of an interval of any length into those of a span of five or ten years. A
-- cohort takes the yearly rate of the observed ones that had the same age halfway, read between
-- two of them.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    launches as (
        select
            launch_id,
            open_age as top_age,
            only_sex,
            unnest(range(5, longest_span + 1, 5))::integer as span
        from intervals
        where is_launch
    ),
    positions as (
        select
            launch_id,
            pair_id,
            years_back,
            years,
            span,
            age::integer as age_from,
            greatest(age + (years - span) / 2, 5 * ceil(years / 5)) as position,
            least(5 * floor(position / 5), open_age - 5) as below
        from intervals
        join launches using (launch_id)
        join range(5, 101, 5) as ages(age) on age between span and top_age
        where
            intervals.only_sex is not distinct from launches.only_sex
            -- An open group is like no other but one with the same lower age.
            and (open_age = top_age or greatest(age, position) < least(open_age, top_age) - 4)
    ),
    neighbours as (
        select
            *,
            (position - below) / 5 as part,
            unnest([below, below + 5])::integer as observed_age,
            -- The whole's death rates go on rising past the last cohort. An area's gaps are held.
            unnest([1 - part, part]) as whole_share,
            unnest([greatest(1 - part, 0), least(part, 1)]) as area_share
        from positions
    )
select * exclude (position, below, part)
from neighbours
where whole_share != 0
