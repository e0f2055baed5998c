{% macro rule__censuses_are_comparable() %}
    with
        steps as (
            select
                dataset,
                calendar_id,
                previous_date,
                census_date as later_date,
                years,
                age_step_years,
                place
            from census_step
            where both_have_ages and is_successive
        ),
        too_close as (
            select steps.*
            from steps
            anti join
                census_step as followed
                on (steps.dataset, steps.calendar_id) = (followed.dataset, followed.calendar_id)
                and has_cohorts
                and steps.previous_date >= followed.previous_date
                and later_date <= followed.census_date
        ),
        seen as (
            select
                steps.dataset,
                previous_date,
                later_date,
                area_id,
                parent_id,
                min(census_total.place) as place,
                min(census_date) as census_date,
                count(*) as censuses
            from steps
            join
                census_total
                on (steps.dataset, steps.calendar_id)
                = (census_total.dataset, census_total.calendar_id)
                and census_date in (previous_date, later_date)
            join {{ ref("stg_areas") }} as areas using (area_id)
            where areas.dataset = steps.dataset and has_ages
            group by all
        ),
        families as (
            select
                *,
                count(distinct census_date) over family = 2
                or max(censuses) over family = 2 as is_in_both
            from seen
            window family as (partition by dataset, later_date, parent_id)
        ),
        sexes as (
            select
                dataset,
                calendar_id,
                previous_date,
                later_date,
                sex,
                min(census_series.place) as place,
                min(census_date) as census_date,
                count(distinct census_date) as censuses
            from steps
            join {{ ref("int_calendar") }} using (dataset, calendar_id)
            join census_series using (dataset, area_id)
            where
                census_date in (previous_date, later_date)
                and sex != 'both'
                and youngest is not null
            group by all
        ),
        faults as (
            select
                dataset,
                area_id,
                later_date as census_date,
                place,
                (censuses = 1 and is_in_both)::integer as value,
                area_id
                || ' has ages in '
                || families.census_date
                || ' but not in '
                || if(families.census_date = later_date, previous_date, later_date)
                || ', so the censuses are not comparable: for those years it gets no estimate and is left out of sums over areas. If it merged or split, list it in boundary_changes.'
                as message
            from families
            anti join
                {{ ref("stg_boundary_changes") }} as boundary_changes
                on families.dataset = boundary_changes.dataset
                and families.area_id in (boundary_changes.area_id, former_area_id)
            union all
            select
                dataset,
                null,
                later_date,
                place,
                (censuses = 1)::integer,
                'Sex '''
                || sex
                || ''' is in only one of the censuses of '
                || previous_date
                || ' and '
                || later_date
                || ', so it is not comparable and gets no estimate of its own.'
            from sexes
            union all
            select
                dataset,
                null,
                later_date,
                place,
                (years > 20.1)::integer,
                'The censuses of '
                || previous_date
                || ' and '
                || later_date
                || ' are '
                || round(years, 1)
                || ' years apart, which is hardly comparable.'
            from steps
            union all
            select
                dataset,
                null,
                later_date,
                place,
                1,
                'The censuses of '
                || previous_date
                || ' and '
                || later_date
                || ' are '
                || round(years, 1)
                || ' years apart, too short an interval for a cohort to move up an age group of '
                || age_step_years
                || ' years. So it gets no net migration. Give single ages or, if they are one census, one date.'
            from too_close
        )
    select *
    from located(faults)
{% endmacro %}
