-- Rates that lie far from those of the areas beside them, or outside those of all their parts.
-- One that the area's own censuses bear out is no fault.
{% set family = "dataset, event, first_year, last_year, residence, sex, is_from_events" %}
{% set widest_gap = 0.55 %}  -- in logs: a part's events are often half, and real areas seldom under 0.6
{% set deviations = 5 %}  -- of the siblings' own spread, where that is wider
{% set beyond_parts = 0.25 %}  -- in logs, for the parts that a dataset may not list
with
    levels as ({{ rate_levels() }}),
    areas as (select dataset, area_id, parent_id, country_id from {{ ref("stg_areas") }}),
    rates as (
        select *, ln(level) as log_level
        from levels
        join areas using (dataset, area_id)
        where level > 0
    ),
    siblings as (
        select
            {{ family }},
            parent_id,
            country_id,
            count(*) as areas,
            median(log_level) as usual,
            median(figure) as usual_figure,
            1.4826 * mad(log_level) as deviation,
            min(log_level) as lowest,
            max(log_level) as highest
        from rates
        group by all
    ),
    parents as (
        select
            {{ family }},
            area_id as parent_id,
            country_id,
            log_level as of_parent,
            figure as parent_figure
        from rates
        where not is_sum
    ),
    children as (select dataset, parent_id as area_id, count(*) as listed from areas group by all),
    parts as (select * exclude (country_id) rename(parent_id as area_id) from siblings),
    gaps as (
        select
            rates.*,
            if(areas > 2, usual_figure, parent_figure) as expected,
            log_level - if(areas > 2, usual, of_parent) as gap,
            greatest({{ widest_gap }}, if(areas > 2, {{ deviations }} * deviation, 0))
            + {{ by_chance("events", "null") }} as allowed,
            'other_areas' as doubt
        from rates
        join siblings using ({{ family }}, parent_id, country_id)
        left join parents using ({{ family }}, parent_id, country_id)
        union all
        select
            rates.*,
            usual_figure,
            log_level - {{ clamp("log_level", "lowest", "highest") }},
            {{ beyond_parts }},
            'its_parts'
        from rates
        join parts using ({{ family }}, area_id)
        join children using (dataset, area_id)
        where not is_from_events and areas = listed and areas > 1
    )
select distinct
    on ({{ rate_keys() }}) {{ rate_keys() }},
    series_id,
    is_sum,
    place,
    doubt,
    figure,
    expected,
    exp(gap) as ratio
from gaps
where abs(gap) > allowed and coalesce(census_gap / gap > 1 / 2, true)
order by doubt
