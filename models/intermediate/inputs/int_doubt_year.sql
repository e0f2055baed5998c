-- Rates that lie below all of their area's nearest other periods, or above them all. Events that
-- are too few are most often a part of the year, so they are allowed less than a rise, which may
-- be an epidemic.
{% set fewer, otherwise = 0.15, 0.4 %}  -- in logs; ten months of twelve are 0.18 short
{% set yearly_change = 0.03 %}  -- about the fastest that rates have moved for long
{% set neighbours = 3 %}  -- on each side, so that two odd years do not make the next look odd
with
    levels as ({{ rate_levels() }}),
    positive as (select * from levels where level > 0),
    beside as (
        select
            *,
            unnest(
                [
                    {% for n in range(1, neighbours + 1) %}
                        {% for side in ["lag", "lead"] %}
                            {{ side }} (
                                {
                                    'level':level,
                                    'figure':figure,
                                    'events':events,
                                    'middle':middle,
                                    'census_gap':census_gap
                                },
                                {{ n }}
                            ) over periods,
                        {% endfor %}
                    {% endfor %}
                ]
            ) as other
        from positive
        window
            periods as (
                partition by dataset, event, area_id, residence, sex, is_from_events
                order by middle, first_year
            )
    ),
    gaps as (
        select
            *,
            ln(level / other.level) as gap,
            abs(gap)
            - if(is_from_events and gap < 0, {{ fewer }}, {{ otherwise }})
            - {{ yearly_change }} * greatest(abs(middle - other.middle) - 1, 0) as excess
        from beside
        where other is not null
    )
select
    {{ rate_keys() }},
    series_id,
    is_sum,
    place,
    'other_years' as doubt,
    figure,
    median(other.figure) as expected,
    exp(median(gap)) as ratio,
    bool_or(excess > {{ by_chance("events", "other.events") }}) as is_beyond_chance
from gaps
group by all
having
    min(excess) > 0
    and min(gap) * max(gap) > 0
    -- A rise in deaths that a publisher credits is a war or a famine.
    and (bool_or(is_credited) and ratio > 1) is not true
    -- Of only two periods, the one further from the census is doubted, or else that of fewer
    -- events.
    and (
        count(*) > 1
        or coalesce(min(abs(census_gap) > abs(other.census_gap)), ratio < 1 or not is_from_events)
    )
