{# One finding for each kind of fault in a dataset, at the first area that has it in its own rows. #}
{% macro rule__events_give_rates() %}
    with
        series as (select * from {{ ref("int_event_series") }} where not is_incomplete),
        borders as (select * from {{ ref("int_event_border") }} where on_later_border is null),
        unplaced as (
            select distinct
                dataset, event, area_id, first_year, last_year, true as has_unknown_border
            from borders
        ),
        of_series as (
            select
                *,
                case
                    when
                        last_year >= lead(first_year) over (
                            partition by dataset, event, area_id, residence, sex
                            order by first_year, last_year desc
                        )
                    then 'overlap those of another period, so a sum over periods counts them twice'
                    when fault = 'no_ages'
                    then 'have no ages, so they give no rates'
                    when fault = 'no_people' and has_unknown_border
                    then
                        'give no rates, since they may be of the area before or after its border moved. Give the change its date'
                    when fault = 'no_people'
                    then
                        'give no rates, since the dataset has no population by age and sex of that area and residence, on those borders, around that time'
                    when fault = 'only_older_ages'
                    then 'give no life tables, since they and their people are of older ages only'
                    when fault = 'wide_ages'
                    then
                        'give no rates, since their age groups, or those of their people, are too wide'
                    when fault = 'few_women'
                    then
                        'give no rates, since there are under 1,000 years lived by women of 15 to 49'
                    when fault = 'ages_without_women'
                    then 'give no rates, since the area has no women at some ages of 15 to 44'
                    when has_wide_ages
                    then
                        'are in age groups too wide for a life table, or their people are, so it borrows the age pattern of the largest area. fct_life_table says how'
                    when
                        (is_small or lacks_rates)
                        and years_lived < max(years_lived) filter (fault is null) over (
                            partition by dataset, event, first_year, last_year, sex
                        )
                    then
                        'are too few, in all or at some ages, for a life table of their own, so it borrows from the largest area. fct_life_table says how'
                end as cause
            from series
            left join unplaced using (dataset, event, area_id, first_year, last_year)
        ),
        partial as (
            select distinct
                on (dataset, event, parts.area_id, first_year, last_year)
                dataset,
                event,
                parts.area_id,
                first_year,
                last_year,
                place,
                true as is_sum,
                'are not known, since those that are given are of only ' || if(
                    share_of_people > 0,
                    'some of its areas, residences or sexes',
                    'areas that no one census has'
                )
                || '. It gets no rates from them' as cause
            from {{ ref("int_event_part") }} as parts
            join series using (dataset, event, first_year, last_year)
            where
                not is_whole
                and parts.residence = 'total'
                and (series.area_id, series.residence) = (part_id, part_residence)
            order by place
        ),
        causes as (
            select *
            from of_series
            where cause is not null
            union all by name
            select *
            from partial
        ),
        firsts as (
            select distinct
                on (dataset, event, cause) *,
                count(*) over (partition by dataset, event, cause) as series
            from causes
            order by is_sum, place, area_id, residence, sex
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
        || cause
        || '.' as message
    from located(firsts)
{% endmacro %}
