{# One finding for each kind of fault in a dataset, at its first row. #}
{% macro rule__events_give_rates() %}
    with
        series as (
            select
                dataset,
                event,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                min(place) as place,
                count(age_from) > 0 as has_ages
            from {{ ref("int_event") }}
            group by all
        ),
        rates as (
            select
                * exclude (place),
                (is_small or lacks_rates)
                and exposure < max(exposure) filter (gives_rates) over (
                    partition by dataset, event, first_year, last_year, sex
                ) as is_borrowed
            from {{ ref("int_event_series") }}
        ),
        faults as (
            select
                *,
                case
                    when
                        last_year >= lead(first_year) over (
                            partition by dataset, event, area_id, residence, sex
                            order by first_year, last_year desc
                        )
                    then 'overlap those of another period, so a sum over periods counts them twice'
                    when not has_ages
                    then 'have no ages, so they give no rates'
                    when has_gaps is null
                    then
                        'give no rates, since the dataset has no population by age and sex of that area around that time'
                    when not gives_rates and event = 'births'
                    then
                        'give no rates, since there are under 1,000 years lived by women of 15 to 49, or ages without women'
                    when not gives_rates
                    then
                        'give no life table, since their ages do not run from 0 to 50 or later in groups that the population shares'
                    when has_gaps and event = 'deaths'
                    then 'have ages with no row, which are taken to have no deaths'
                    when is_borrowed
                    then
                        'are too few for a life table of their own, so it borrows from the largest area. fct_life_table says how'
                end as fault
            from series
            left join rates using (dataset, event, area_id, first_year, last_year, residence, sex)

        ),
        firsts as (
            select distinct
                on (dataset, event, fault) dataset,
                event,
                area_id,
                first_year,
                last_year,
                residence,
                sex,
                fault,
                place,
                count(*) over (partition by dataset, event, fault) as series
            from faults
            where fault is not null
            order by place, area_id, residence, sex
        )
    select
        *,
        event as input_table,
        1 as value,
        'The '
        || event
        || ' of '
        || cell([area_id, first_year || '-' || last_year, residence, sex])
        || if(series > 1, ' and ' || shown(series - 1) || ' more such series', '')
        || ' '
        || fault
        || '.' as message
    from located(firsts)
{% endmacro %}
