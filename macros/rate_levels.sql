{# What tells one rate from another. Fertility goes under births, and mortality under deaths. #}
{% macro rate_keys() -%} {{ event_series() }}, is_from_events {%- endmacro %}

{# Every rate of the input, given or from events. Its `figure` is its TFR or life expectancy. Its `level`
   is in proportion to its events: these over those that the dataset's pooled rates lead to, a given TFR,
   or for a given life expectancy a quantity that doubles as it falls by about ten years. `census_gap` is
   the log of its TFR, or of its death rate of the old, over that by the nearest censuses. #}
{% macro rate_levels() -%}
    with
        rates as (
            select
                {{ event_series() }},
                true as is_from_events,
                series_id,
                is_sum,
                place,
                events,
                years_lived,
                events / nullif(expected_events, 0) as level,
                if(fault is null, coalesce(tfr, life_expectancy), null) as figure,
                if(event = 'births', figure, old_age_rate) as compared
            from {{ ref("int_event_series") }}
            where not is_incomplete and fault is distinct from 'only_older_ages'
            union all by name
            select
                *,
                false as is_from_events,
                false as is_sum,
                if(event = 'births', figure, exp(- figure / 15)) as level,
                if(event = 'births', figure, null) as compared
            from {{ ref("int_given_level") }}
        ),
        by_census as (
            select * rename(events as census_events, rate as census_rate)
            from {{ ref("int_census_rate") }}
            where rate > 0
        ),
        beside as (
            select
                *,
                (first_year + last_year + 1) / 2 as middle,
                greatest(start_year - middle, middle - end_year, 0) as years_from_census
            from rates
            left join by_census using (dataset, event, area_id, residence, sex)
        )
    select distinct
        on ({{ rate_keys() }}) *,
        if(
            years_from_census <= 10, ln(nullif(greatest(compared, 0), 0) / census_rate), null
        ) as census_gap
    from beside
    order by years_from_census, start_year
{%- endmacro %}

{# The gap in logs that chance opens between two counts about once in 100,000 times. #}
{% macro by_chance(one, other) -%}
    (4.5 * sqrt(coalesce(1 / ({{ one }} + 1), 0) + coalesce(1 / ({{ other }} + 1), 0)))
{%- endmacro %}

{# The range of TFRs, or of life expectancies, that populations have had outside catastrophes. #}
{% macro lowest_plausible(event) -%} if({{ event }} = 'births', 0.3, 20) {%- endmacro %}
{% macro highest_plausible(event) -%} if({{ event }} = 'births', 10, 92) {%- endmacro %}
{% macro is_implausible(figure, event) -%}
    {{ figure }} not between {{ lowest_plausible(event) }} and {{ highest_plausible(event) }}
{%- endmacro %}

{# How far, in logs, a rate may lie under or over that of the censuses. People move and are missed, children
   die, and rates change by about 2 % a year. #}
{% macro is_far_from_census(gap, years, chance=0) -%}
    abs({{ gap }}) > if({{ gap }} < 0, 0.55, 0.7) + 0.02 * {{ years }} + {{ chance }}
{%- endmacro %}

{# From this age few people migrate, and many die. #}
{% macro old_age() -%} 60 {%- endmacro %}

{# The rule that reports a `doubt`. #}
{% macro rule_of_doubt() -%}
    case
        doubt
        when 'impossible'
        then 'rates_are_possible'
        when 'implausible'
        then if(event = 'births', 'fertility_is_plausible', 'life_expectancy_is_plausible')
        when 'age_pattern'
        then 'fertility_is_plausible'
        when 'census'
        then 'rates_fit_the_census'
        when 'other_years'
        then 'rates_fit_other_years'
        when 'totals'
        then 'events_add_to_parent'
        else 'rates_fit_other_areas'
    end
{%- endmacro %}

{# The doubts on one `event`, for a join using (dataset, area_id, first_year, last_year, residence ...). #}
{% macro doubts_on(event) -%}
    select * exclude (event, series_id) from {{ ref("int_rate_doubt") }} where event = '{{ event }}'
{%- endmacro %}

{# Whether a rate may serve an area at a `distance` from its own. #}
{% macro may_serve(distance, rate="") -%}
    ({{ rate }}doubt is null or ({{ distance }} = 0 and {{ rate }}is_short is not true))
{%- endmacro %}

{# Whether the waivers of a dataset accept a finding on a result of an area. #}
{% macro waived_results(check_name) -%}
    select distinct areas.dataset, areas.area_id, true as is_waived
    from {{ ref("stg_waivers") }} as waivers
    join
        {{ ref("stg_areas") }} as areas
        on waivers.dataset = areas.dataset
        and coalesce(waivers.area_id = areas.area_id, true)
    where check_name = '{{ check_name }}'
{%- endmacro %}

{# Whether a `doubt` is of a fault in the table, such as half a year, and not of deaths unregistered. #}
{% macro is_odd_register() -%} doubt in ('other_years', 'totals') {%- endmacro %}
