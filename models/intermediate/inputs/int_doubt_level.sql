-- Rates that are impossible or implausible in themselves, or that the censuses belie.
{% set highest_tfr, shortest_life, longest_life = 12, 5, 120 %}  -- none on record comes near
{% set longest_given = 200 %}  -- a given table's open group alone may take it past that, which is a warning
{% set highest_rate = 0.5 %}  -- yearly events for each person, or births for each woman
{% set lowest_rate, many_years = 0.0002, 100000 %}  -- a campus may have fewer, but no large population
{% set fitting = 0.1 %}  -- in logs
{% set stricter = "if(census_gap < 0, -0.15, -0.3)" %}  -- which leaves 0.4 either way
{% set trust = "if(is_from_events, 0, 0.1)" %}  -- in logs: a published rate has been through other checks
{% set more_deaths = -0.2 %}  -- which leaves 0.5 for an epidemic or a fuller second census
with
    levels as ({{ rate_levels() }}),
    areas as (
        select dataset, area_id, area_id = country_id as is_country from {{ ref("stg_areas") }}
    ),
    judged as (
        select
            *,
            -- Where the other areas' births fit their children, less is allowed.
            if(
                is_from_events
                and event = 'births'
                and count(census_gap) over same_period > 2
                and abs(median(census_gap) over same_period) < {{ fitting }},
                {{ stricter }},
                if(event = 'deaths' and census_gap > 0, {{ more_deaths }}, {{ trust }})
            ) as leeway,
            events / nullif(years_lived, 0) as crude_rate,
            case
                when
                    if(
                        event = 'births',
                        figure > {{ highest_tfr }},
                        figure not between {{ shortest_life }}
                        and if(is_from_events, {{ longest_life }}, {{ longest_given }})
                    )
                    or (crude_rate > {{ highest_rate }} and events >= {{ never_nil() }})
                    or (crude_rate < {{ lowest_rate }} and years_lived >= {{ many_years }})
                then 'impossible'
                when
                    {{ is_implausible("figure", "event") }}
                    and (not is_from_events or events >= {{ never_nil() }})
                then 'implausible'
                when {{ is_far_from_census("census_gap", "years_from_census", "leeway") }}
                then 'census'
                when has_hole
                then 'age_pattern'
            end as doubt
        from levels
        left join areas using (dataset, area_id)
        window
            same_period as (
                partition by dataset, event, first_year, last_year, residence, is_from_events
            )
    )
select
    {{ rate_keys() }},
    series_id,
    is_sum,
    place,
    doubt,
    figure,
    crude_rate,
    case
        when doubt in ('impossible', 'implausible')
        then {{ clamp("figure", lowest_plausible("event"), highest_plausible("event")) }}
        when event = 'births' and doubt = 'census'
        then census_rate
    end as expected,
    -- Ten more years of life go with about half the deaths.
    coalesce(
        if(
            doubt = 'census',
            exp(census_gap),
            if(event = 'births', figure / expected, pow(2, (expected - figure) / 10))
        ),
        1
    ) as ratio,
    -- Where the old move in, the censuses show too few deaths. So too many are a country's fault
    -- only.
    doubt != 'census'
    or (
        {{ is_far_from_census("census_gap", "years_from_census", "leeway + " ~ by_chance("if(is_from_events, events, null)", "census_events")) }}
        and (event = 'births' or census_gap < 0 or is_country is true)
    ) as is_beyond_chance
from judged
where doubt is not null
