-- Each rate of the input that failed a check which is not waived. It is not lent, and starts no
-- projection. Events that are short are taken for a part of the whole, and serve nothing at all.
-- depends_on: {{ ref("int_checks_passed") }}
{% set family = "dataset, event, first_year, last_year, residence, sex" %}
{% set spoiling_share = 0.02 %}  -- of a sum's events, by which its parts may be out before it is in doubt too
with
    by_level as (select * from {{ ref("int_doubt_level") }}),
    by_year as (select * from {{ ref("int_doubt_year") }}),
    by_area as (select * from {{ ref("int_doubt_area") }}),
    by_total as (
        select *, true as is_from_events, 'totals' as doubt from {{ ref("int_doubt_total") }}
    ),
    series as (select *, true as is_from_events from {{ ref("int_event_series") }}),
    parts as (select * from {{ ref("int_event_part") }} where is_sum),
    ancestors as (select * from {{ ref("int_area_ancestor") }} where distance > 0),
    waivers as (select * from {{ ref("stg_waivers") }}),
    files as (select * from {{ ref("stg_source_files") }}),
    odd as (
        select *
        from by_level
        union all by name
        select *
        from by_year
    ),
    found as (
        select *
        from odd
        where is_beyond_chance
        union all by name
        select *
        from by_area
        union all by name
        select *
        from by_total
    ),
    waived as (
        select found.*, true as is_waived
        from found
        join files on found.dataset = files.dataset and files.sheet_id = {{ sheet_of_place() }}
        semi join
            waivers
            on found.dataset = waivers.dataset
            and check_name = {{ rule_of_doubt() }}
            and coalesce(waivers.area_id = found.area_id, true)
            and coalesce(in_file = files.file, true)
            and coalesce("row" = {{ row_of_place() }}, true)
    ),
    -- A sum has no finding of its own where its parts have, so it is waived when they all are.
    standing as (
        select found.*
        from found
        left join waived using ({{ rate_keys() }}, doubt)
        qualify
            is_waived is null
            and (
                found.is_sum is not true
                or bool_or(is_waived is null) filter (not found.is_sum) over (
                    partition by dataset, event, first_year, last_year, sex, doubt
                )
                is not false
            )
    ),
    -- Of parts and a whole that disagree, the fewer events are doubted.
    own as (select * from standing where doubt != 'totals' or ratio > 1),
    within as (
        select standing.* exclude (area_id), ancestors.area_id, ancestor_id
        from standing
        join ancestors on (standing.dataset, standing.area_id) = (ancestors.dataset, ancestor_id)
    ),
    explained as (
        select {{ family }}, ancestor_id
        from own
        join ancestors using (dataset, area_id)
        where not is_sum
    ),
    from_above as (
        select {{ rate_keys() }}, doubt, ratio
        from within
        anti join explained using ({{ family }}, ancestor_id)
        where doubt = 'totals' and ratio < 1
        union all
        -- A small area's odd rate is no chance where its whole has the same.
        select {{ rate_keys() }}, doubt, odd.ratio
        from within
        join odd using ({{ rate_keys() }}, doubt)
        where (within.ratio < 1) = (odd.ratio < 1) and not odd.is_beyond_chance
    ),
    of_parts as (
        select {{ rate_keys() }}, doubt, if(doubt = 'totals', 1 / ratio, ratio) as ratio
        from own
        union all
        select *
        from from_above
    ),
    errors as (
        select
            {{ family.replace("residence", "residence as part_residence") }},
            area_id as part_id,
            events - events / min(ratio) as error
        from of_parts
        join series using ({{ rate_keys() }})
        where not is_sum
        group by {{ family }}, area_id, events
    ),
    from_below as (
        select {{ rate_keys() }}, 'parts' as doubt, events / nullif(events - sum(error), 0) as ratio
        from parts
        join errors using (dataset, event, first_year, last_year, part_id, part_residence)
        join series using ({{ event_series() }})
        group by {{ rate_keys() }}, events
        having abs(sum(error)) > {{ spoiling_share }} * events
    ),
    doubts as (
        select *
        from of_parts
        union all
        select *
        from from_below
    )
select
    {{ rate_keys() }}, series_id, min(doubt) as doubt, is_from_events and min(ratio) < 1 as is_short
from doubts
left join series using ({{ rate_keys() }})
group by {{ rate_keys() }}, series_id
