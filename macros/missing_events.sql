{# The rows of `rates` with the events to expect of them. `by_others` is at the dataset's pooled rates.
   `if_present` is for telling a missing row from a nil one: it is at the series' own level, or at the lower
   of its rates on either side of the age. Mothers' rates may fall to a twentieth in one group. #}
{% macro expected_events(rates) -%}
    with
        pooled as (
            select
                dataset,
                event,
                people_sex,
                age_from,
                age_to,
                sum(events) / nullif(sum(exposure), 0) as pooled_rate
            from {{ rates }}
            where not is_nil
            group by all
        ),
        beside as (
            select
                rates.*,
                exposure * pooled_rate as by_others,
                last_value(nullif(events / nullif(exposure, 0), 0) ignore nulls) over (
                    ages rows between unbounded preceding and 1 preceding
                ) as rate_before,
                first_value(nullif(events / nullif(exposure, 0), 0) ignore nulls) over (
                    ages rows between 1 following and unbounded following
                ) as rate_after,
                sum(events) over series
                / nullif(sum(by_others) filter (events > 0) over series, 0) as own_level
            from {{ rates }} as rates
            left join
                pooled
                on (rates.dataset, rates.event, rates.people_sex, rates.age_from)
                = (pooled.dataset, pooled.event, pooled.people_sex, pooled.age_from)
                and rates.age_to is not distinct from pooled.age_to
            window
                series as (partition by series_id),
                ages as (partition by series_id order by rates.age_from)
        )
    select
        *,
        greatest(
            by_others * least(own_level, 1),
            exposure * case
                when rate_before + rate_after > 0
                then least(rate_before, rate_after)
                when event = 'deaths'
                then coalesce(rate_before, rate_after / if(age_from = 0, 1, 5))
                when age_from between 15 and 40
                then coalesce(rate_before, rate_after) / 20
            end
        ) as if_present,
        rate_before + rate_after > 0
        and {{ is_hole("events", "exposure * least(rate_before, rate_after)") }} as is_hole
    from beside
{%- endmacro %}

{# The ages that each series lacks, from the rows of expected_events() and the `events` as they were given.
   Deaths under old age may be few each year, so an area's years count together, and so do all areas. #}
{% macro missing_ages(expected, events) -%}
    with
        cells as (
            select {{ event_series() }}, age_from, age_to, events, if_present, is_hole
            from {{ expected }}
            -- Mothers under 15 or over 44 are often left out, and are too few to matter.
            where event = 'deaths' or (age_from < 45 and age_to >= 15)
            union all
            -- More die in their first year than in the next four.
            select
                {{ event_series() }},
                0,
                0,
                coalesce(sum(events) filter (age_from = 0), 0),
                sum(events),
                false
            from {{ events }}
            where event = 'deaths' and age_from < 5 and sex != 'unstated'
            group by all
            having max(age_from) > 0
        ),
        never as (
            select dataset, event, area_id, age_from, age_to, true as is_always_nil
            from cells
            where event = 'deaths' and age_from < {{ old_age() }}
            group by dataset, event, area_id, age_from, age_to
            window all_areas as (partition by dataset, age_from, age_to)
            qualify
                sum(events) = 0
                and if(
                    sum(sum(events)) over all_areas = 0,
                    sum(sum(if_present)) over all_areas,
                    sum(if_present)
                )
                >= {{ never_nil() }}
        ),
        missing as (
            select distinct on ({{ event_series() }}, age_from) cells.*
            from cells
            left join never using (dataset, event, area_id, age_from, age_to)
            where is_hole or (events = 0 and (if_present >= {{ never_nil() }} or is_always_nil))
            order by if_present desc, age_to
        )
    select
        {{ event_series() }},
        list({{ age_label("age_from", "age_to") }} order by age_from) as missing_ages,
        sum(if_present) as events_of_those_ages
    from missing
    group by all
{%- endmacro %}

{# Rates change smoothly with age, so none is under a quarter of both its neighbours. #}
{% macro is_hole(events, at_lower_neighbour) -%}
    coalesce({{ at_lower_neighbour }} > greatest(4 * {{ events }}, 2 * {{ never_nil() }}), false)
{%- endmacro %}

{% macro lacks_a_sex(boys, girls) -%}
    (
        least(coalesce({{ boys }}, 0), coalesce({{ girls }}, 0)) = 0
        and greatest({{ boys }}, {{ girls }}) >= {{ never_nil() }}
    )
{%- endmacro %}
