with
    splits as (
        select dataset, bool_or(residence != 'total') as has_residence
        from census_series
        group by all
    ),

    bounds as (
        select
            dataset,
            min(value) filter (parameter = 'fertility_minimum') as own_minimum,
            max(value) filter (parameter = 'fertility_ultimate') as own_ultimate
        from assumptions
        group by all
    ),
    shipped as (
        select parameter, residence, value
        from shipped_assumptions
        union all
        select parameter, 'total', default_value
        from scenario_parameters
    ),
    shipped_bounds as (
        select
            residence,
            min(value) filter (parameter = 'fertility_minimum') as minimum,
            min(value) filter (parameter = 'fertility_ultimate') as ultimate
        from shipped
        group by all
    ),
    points as (
        select
            *,
            coalesce(year - base_year, years_from_base) as offset_years,
            least(
                offset_years - lag(offset_years) over path,
                lead(offset_years) over path - offset_years
            ) as years_to_nearest
        from assumptions
        join last_census using (dataset)
        window
            path as (
                partition by dataset, scenario, parameter, area_id, residence, sex
                order by offset_years
            )
    )
select
    dataset,
    file,
    sheet,
    source_row,
    case
        when residence != 'total' and not has_residence
        then 'The population has no rural and urban split, so this row has no effect.'
        when offset_years % 5 != 0 and years_to_nearest < 5
        then
            'Values are read only at the start of each step ('
            || base_year
            || ', '
            || base_year
            + 5
            || ' and so on), so this one may be missed. Give the mean of each step at its start.'
        when
            parameter = 'fertility_minimum'
            and points.value > coalesce(own_ultimate, ultimate)
            or parameter = 'fertility_ultimate'
            and points.value < coalesce(own_minimum, minimum)
        then 'fertility_minimum is above fertility_ultimate, so it is not the lowest TFR. Set both.'
    end as message,
    (message is not null)::integer as value
from points
join splits using (dataset)
join bounds using (dataset)
left join shipped_bounds using (residence)
