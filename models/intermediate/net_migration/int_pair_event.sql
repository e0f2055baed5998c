-- Each area's yearly births and deaths in each period between two censuses, on the later borders.
-- Events on the earlier ones move as their people did. Only whole ones serve: of both sexes, and
-- neither short nor found to be incompletely registered.
{% set period = "pair_id, event, first_year, last_year" %}
with
    series as (select * from {{ ref("int_event_series") }} where residence = 'total'),
    registered as (select * from {{ ref("int_event") }} where residence = 'total'),
    doubts as (select * from {{ ref("int_rate_doubt") }} where is_short),
    deficient as (
        select pair_id, area_id, 'deaths' as event
        from {{ ref("int_death_registration") }}
        where is_deficient
    ),
    borders as (select * from {{ ref("int_event_border") }}),
    calendars as (select * from {{ ref("int_calendar") }}),
    moves as ({{ border_moves() }}),
    pairs as (
        select
            pair_id,
            dataset,
            calendar_id,
            {{ decimal_year("start_date") }} as start_year,
            {{ decimal_year("end_date") }} as end_year
        from {{ ref("int_census_pair") }}
        where is_successive
    ),
    unsound as (
        select *
        from series
        where is_incomplete
        union all by name
        select *
        from doubts
    ),
    whole as (
        select dataset, event, area_id, first_year, last_year, sum(events) as events
        from registered
        anti join unsound using (dataset, event, area_id, first_year, last_year, residence)
        group by all
        having
            bool_or(sex = 'both')
            or (bool_or(sex = 'male') and bool_or(sex = 'female'))
            or events < {{ never_nil() }}
    ),
    own as (
        select
            whole.*,
            pair_id,
            least(last_year + 1, end_year) - greatest(first_year, start_year) as years,
            if(borders.pair_id is null, 1, on_later_border) as on_later_border
        from whole
        join calendars using (dataset, area_id)
        join pairs using (dataset, calendar_id)
        left join borders using (dataset, area_id, {{ period }})
        anti join deficient using (pair_id, area_id, event)
        where years > 0
    ),
    -- A new area has no events of its own until they are on its border.
    new_areas as (
        select distinct
            own.pair_id,
            event,
            first_year,
            last_year,
            moves.area_id,
            years,
            0 as events,
            0 as on_later_border
        from moves
        join own on moves.pair_id = own.pair_id and former_area_id = own.area_id
        where is_new and moves.area_id = successor_id and own.on_later_border = 0
    ),
    periods as (
        select *
        from own
        union all by name
        select *
        from new_areas
        anti join own using ({{ period }}, area_id)
    ),
    formers as (select {{ period }}, area_id as former_area_id, events as of_former from own),
    moved as (
        select
            {{ period }},
            area_id,
            years,
            min(events)
            + coalesce(sum(sign * share * of_former * (1 - on_later_border)), 0) as events
        from periods
        left join moves using (pair_id, area_id)
        left join formers using ({{ period }}, former_area_id)
        group by all
        having min(on_later_border) = 1 or count(of_former + on_later_border) = count(*)
    )
select
    pair_id,
    event,
    area_id,
    first_year,
    years,
    events / (last_year + 1 - first_year) as yearly_events
from moved
-- A period gives way to a shorter or later one that it overlaps.
qualify
    last_year < lead(first_year, 1, 9999) over (
        partition by pair_id, event, area_id order by first_year, last_year desc
    )
