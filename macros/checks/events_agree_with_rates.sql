{# Given rates are used before those from events. Fewer than 1,000 events could differ by chance. #}
{% macro rule__events_agree_with_rates() %}
    with
        given_rates as (
            select
                dataset,
                event,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                counted.age_from,
                sum(deaths) / nullif(sum(years), 0) as rate
            from life_table_row as given
            join
                {{ ref("int_event_rate") }} as counted using (
                    dataset, area_id, first_year, last_year, residence, sex
                )
            where
                counted.event = 'deaths'
                and given.education = 'total'
                and given.age_from between counted.age_from and coalesce(counted.age_to, 999)
            group by all
        ),
        given_tfr as (
            select
                dataset,
                area_id,
                first_year,
                last_year,
                residence,
                coalesce(min(tfr_of_rates), min(tfr)) as tfr
            from {{ ref("stg_fertility") }}
            left join
                fertility_total using (
                    dataset, area_id, first_year, last_year, residence, education
                )
            where education = 'total'
            group by all
        ),
        counted_tfr as (
            select dataset, area_id, first_year, last_year, residence, tfr as counted_tfr
            from {{ ref("int_event_series") }}
            where event = 'births' and fault is null
        ),
        sums as (
            select
                dataset,
                event,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                sum(events) as found,
                sum(exposure * rate) as expected
            from {{ ref("int_event_rate") }}
            join
                given_rates using (
                    dataset, event, area_id, first_year, last_year, residence, sex, age_from
                )
            group by all
            union all
            select
                dataset,
                event,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                sum(events),
                sum(events) * min(tfr / nullif(counted_tfr, 0))
            from {{ ref("int_event_rate") }}
            join given_tfr using (dataset, area_id, first_year, last_year, residence)
            join counted_tfr using (dataset, area_id, first_year, last_year, residence)
            where event = 'births'
            group by all
        ),
        placed as (
            select sums.*, place
            from sums
            join {{ ref("int_event_series") }} using ({{ event_series() }})
            where fault is null
        )
    select
        *,
        event as input_table,
        found / nullif(expected, 0) - 1 as value,
        cell([area_id, first_year || '-' || last_year, residence, sex])
        || ' has '
        || shown(round(found))
        || ' '
        || event
        || ' where its given rates, which are used, lead to '
        || shown(round(expected))
        || '.' as message
    from located(placed)
    where greatest(found, expected) >= 1000
{% endmacro %}
