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
                then coalesce(rate_before, if(age_from = 0, rate_after, null))
                when age_from between 15 and 40
                then coalesce(rate_before, rate_after) / 20
            end
        ) as if_present,
        -- Mothers under 15 or over 44 are often left out, and are too few to matter.
        events = 0
        and if_present >= {{ never_nil() }}
        and (event = 'deaths' or (age_from < 45 and age_to >= 15)) as is_missing
    from beside
{%- endmacro %}

{% macro lacks_a_sex(boys, girls) -%}
    (
        least(coalesce({{ boys }}, 0), coalesce({{ girls }}, 0)) = 0
        and greatest({{ boys }}, {{ girls }}) >= {{ never_nil() }}
    )
{%- endmacro %}
