{% macro rule__growth_is_plausible() %}
    with
        steps as (
            select
                *,
                lag(total) over area as previous_total,
                lag(census_date) over area as previous_date
            from census_total
            anti join
                {{ ref("stg_boundary_changes") }} as boundary_changes
                on census_total.dataset = boundary_changes.dataset
                and census_total.area_id in (boundary_changes.area_id, former_area_id)
            window area as (partition by dataset, area_id order by census_date)
        )
    select
        *,
        100
        * ln(greatest(total, 1) / greatest(previous_total, 1))
        / (date_diff('day', previous_date, census_date) / 365.25) as value,
        round(value, 1) as found,
        least(greatest(found, getvariable('lowest')), getvariable('highest')) as expected,
        area_id
        || ' went from '
        || shown(previous_total)
        || ' people in '
        || previous_date
        || ' to '
        || shown(total)
        || ' in '
        || census_date
        || ', a growth of '
        || found
        || ' % a year. Check the unit and the boundaries.' as message
    from located(steps)
    where has_ages and previous_total is not null and greatest(total, previous_total) >= 1000
{% endmacro %}
