{# Events that are missing, where the area's size leads one to expect many. #}
{% macro rule__events_are_whole() %}
    with
        series as (select * from {{ ref("int_event_series") }}),
        own as (select * from series where not is_sum),
        changes as ({{ all_boundary_changes() }}),
        redrawn as (select dataset, unnest([area_id, former_area_id]) as area_id from changes),
        -- What an area has in a year, in the periods that it reports.
        usual as (
            select
                dataset,
                event,
                area_id,
                parent_id,
                residence,
                sex,
                min(place) as place,
                median(events / (last_year - first_year + 1)) as yearly
            from own
            join {{ ref("stg_areas") }} using (dataset, area_id)
            anti join redrawn using (dataset, area_id)
            group by all
        ),
        -- The periods that most areas of a parent report.
        periods as (
            select dataset, event, parent_id, first_year, last_year, residence, sex
            from own
            join usual using (dataset, event, area_id, residence, sex)
            group by dataset, event, parent_id, first_year, last_year, residence, sex
            qualify
                count(*)
                >= max(count(*)) over (partition by dataset, event, parent_id, residence, sex) / 2
        ),
        absent as (
            select
                usual.*,
                first_year,
                last_year,
                'absent' as fault,
                yearly * (last_year - first_year + 1) as missing_events
            from usual
            join periods using (dataset, event, parent_id, residence, sex)
            anti join
                own as reported
                on (usual.dataset, usual.event, usual.area_id, usual.sex)
                = (reported.dataset, reported.event, reported.area_id, reported.sex)
                and reported.first_year <= periods.last_year
                and periods.first_year <= reported.last_year
            where missing_events >= {{ never_nil() }}
        ),
        -- The deaths of one sex give its rates, but are no sum for an area whose neighbours have
        -- both.
        of_sexes as (
            select
                *,
                count(*) over (
                    partition by dataset, area_id, first_year, last_year, residence
                ) as sexes
            from own
            where event = 'deaths' and sex in ('male', 'female')
        ),
        one_sex as (
            select
                * replace (
                    if(sex = 'male', 'female', 'male') as sex,
                    'absent' as fault,
                    events as missing_events
                )
            from of_sexes
            qualify
                sexes = 1
                and max(sexes) over (partition by dataset, first_year, last_year) = 2
                and events >= {{ never_nil() }}
        ),
        gaps as (
            select *
            from own
            where is_incomplete
            union all by name
            select *
            from absent
            union all by name
            select *
            from one_sex
            anti join absent using ({{ event_series() }})
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        last_year,
        event as input_table,
        1 as value,
        0 as found,
        round(missing_events) as expected,
        'The '
        || event
        || ' of '
        || cell([area_id, first_year || '-' || last_year, residence, sex])
        || case
            fault
            when 'one_sex'
            then ' are of one sex only, at some ages or at all'
            when 'absent'
            then ' have no rows'
            when 'all_nil'
            then ' are all 0'
            else ' have none, or far too few, at ages ' || missing_ages.array_to_string(', ')
        end
        || if(
            fault = 'one_sex',
            '',
            ', where about ' || shown(round(missing_events)) || ' are to be expected'
        )
        || '. They are taken for missing, not nil, so they give no rates and no net migration. Nor do sums that need them.'
        as message
    from located(gaps)
{% endmacro %}
