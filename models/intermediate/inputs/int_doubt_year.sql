-- Rates that lie below all of their area's nearest other periods, or above them all. Events that
-- are too few are most often a part of the year, so they are allowed less than a rise, which may
-- be an epidemic.
{% set fewer, otherwise = 0.15, 0.4 %}  -- in logs; ten months of twelve are 0.18 short
{% set yearly_change = 0.03 %}  -- about the fastest that rates have moved for long
{% set epidemic = 0.4 %}  -- in logs: the most that deaths fall when one ends
{% set neighbours = 3 %}  -- on each side, so that two odd years do not make the next look odd
{% set alike = 0.03 %}  -- in logs
with
    levels as ({{ rate_levels() }}),
    positive as (
        select
            *,
            median(level) over (
                partition by dataset, event, area_id, residence, sex, is_from_events
                order by
                    middle,
                    first_year rows
                    between {{ 2 * neighbours + 1 }} preceding and {{ neighbours + 1 }} preceding
            ) as earlier_level
        from levels
        where level > 0
    ),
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
            abs(middle - other.middle) as years_apart,
            abs(gap)
            - if(is_from_events and gap < 0, {{ fewer }}, {{ otherwise }})
            - {{ yearly_change }}
            * if(years_apart > {{ neighbours }}, years_apart - 1, 0) as excess,
            is_from_events and years_apart = 1 and abs(gap) < {{ fewer }} / 2 as is_twin
        from beside
        where other is not null
    ),
    -- Months that are missing take the same share of births and of deaths, as real change seldom
    -- does.
    paired as (
        select
            *,
            avg(gap) filter (event = 'births') over same_periods as of_births,
            avg(gap) filter (event = 'deaths') over same_periods as of_deaths,
            (
                is_from_events
                and other.middle < middle
                and years_apart <= {{ neighbours }} * (last_year - first_year + 1)
                and greatest(of_births, of_deaths, ln(level / earlier_level))
                < - {{ fewer }} * sqrt(years_apart / (last_year - first_year + 1))
                and abs(of_births - of_deaths) < {{ alike }}
            )
            is true as lacks_months
        from gaps
        window
            same_periods as (
                partition by
                    dataset, area_id, residence, is_from_events, first_year, last_year, other.middle
            )
    )
select
    {{ rate_keys() }},
    series_id,
    is_sum,
    place,
    'other_years' as doubt,
    figure,
    median(other.figure) filter (not is_twin) as expected,
    exp(coalesce(median(gap) filter (lacks_months), median(gap) filter (not is_twin))) as ratio,
    bool_or(
        if(lacks_months, - gap, excess) > {{ by_chance("events", "other.events") }}
    ) as is_beyond_chance
from paired
group by all
having
    bool_or(lacks_months)
    or (
        (
            (min(excess) > 0 and min(gap) * max(gap) > 0)
            -- Two short years in a row do not bear each other out.
            or (
                bool_or(is_twin)
                and count(*) filter (other.middle < middle and not is_twin) > 1
                and max(gap) filter (not is_twin)
                < - if(event = 'deaths', {{ epidemic }}, 2 * {{ fewer }})
            )
        )
        -- Deaths that are back where they were before are the end of an epidemic.
        and (
            event = 'deaths'
            and ratio between exp(-{{ epidemic }}) and 1
            and min(level / earlier_level) > exp(-{{ fewer }})
        )
        is not true
        -- A rise in deaths that a publisher credits is a war or a famine.
        and (bool_or(is_credited) and ratio > 1) is not true
        -- Of only two periods, the one further from the census is doubted, or else that of fewer
        -- events.
        and (
            count(*) > 1
            or coalesce(
                min(abs(census_gap) > abs(other.census_gap)), ratio < 1 or not is_from_events
            )
        )
    )
