-- The share of the TFR at each age and step. The paper holds a region's pattern constant. On the
-- world pathway it moves slowly to a later one, and the lower the starting TFR, the later that is.
{% set tfr_of_pattern = 2 %}  -- the level at which the world's patterns are stated
{% set lowest_tfr = 0.5 %}  -- none lower was in their fit
with
    regions as (select dataset_id, region, schedule_id from {{ ref("int_projection_region") }}),
    schedules as (
        select schedule_id, age_from, share_of_tfr from {{ ref("int_fertility_schedule") }}
    ),
    patterns as (
        select schedule_id, method = 'world' as is_worlds from {{ ref("int_fertility_pattern") }}
    ),
    starts as (select run_id, region, known_tfr from {{ ref("int_fertility_start") }}),
    runs as (select *, unnest(range(steps))::integer as step from {{ ref("int_projection_run") }}),
    world as (select * from {{ ref("world_pathways") }} where pathway = 'age_pattern'),
    by_age as (
        select
            age_from,
            {% for name in ["today_slope", "late", "late_slope"] %}
                min(value) filter (coefficient = '{{ name }}') as {{ name }},
            {% endfor %}
        from world
        group by all
    ),
    pace as (
        select
            min(value) filter (coefficient = 'gap_kept') as gap_kept,
            min(value) filter (coefficient = 'tfr_limit') as tfr_limit
        from world
    ),
    -- A region with no pattern of its own starts from the world's at its level.
    at_level as (
        select
            *,
            {{ clamp("known_tfr", lowest_tfr, "tfr_limit") }} / {{ tfr_of_pattern }} as level,
            share_of_tfr * if(is_worlds, pow(level, today_slope), 1) as at_start,
            coalesce(late * pow(level, late_slope), 0) as at_end,
            if(has_world_fertility, pow(gap_kept, step), 1) as kept
        from regions
        join schedules using (schedule_id)
        left join patterns using (schedule_id)
        join runs using (dataset_id)
        join starts using (run_id, region)
        left join by_age using (age_from)
        cross join pace
    )
select
    run_id,
    region,
    step,
    age_from,
    has_world_fertility,
    kept * at_start / sum(at_start) over ages
    + (1 - kept) * at_end / sum(at_end) over ages as share_of_tfr
from at_level
window ages as (partition by run_id, region, step)
