-- The share of the TFR at each age and step. The paper holds a region's pattern constant. On the
-- world pathway it moves slowly to a later one, and the lower the starting TFR, the later that is.
with
    patterns as (select * from {{ ref("int_projection_age_pattern") }}),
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
            least(greatest(known_tfr, 0.5), tfr_limit) / 2 as level,
            share_of_tfr * if(is_worlds, pow(level, today_slope), 1) as at_start,
            coalesce(late * pow(level, late_slope), 0) as at_end,
            if(has_world_fertility, pow(gap_kept, step), 1) as kept
        from patterns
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
