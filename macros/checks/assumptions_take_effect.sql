{% macro rule__assumptions_take_effect() %}
    with
        splits as (
            select dataset, bool_or(has_residence) as has_residence
            from {{ ref("int_census") }}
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
            from {{ ref("stg_assumptions") }}
            join last_census using (dataset)
            window
                path as (
                    partition by dataset, scenario, parameter, area_id, residence, sex
                    order by offset_years
                )
        ),
        bounds as (
            select *
            from {{ ref("int_assumption") }}
            where parameter in ('fertility_minimum', 'fertility_ultimate')
        ),
        -- The two bounds are compared in each scenario, wherever the dataset sets either.
        places as (
            select distinct
                dataset,
                scenario,
                area_id,
                unnest(if(has_residence, ['rural', 'urban'], ['total'])) as residence
            from bounds
            join splits using (dataset)
            where not is_shipped
        ),
        winners as (
            select distinct
                on (places.dataset, places.scenario, places.area_id, places.residence, parameter)
                places.*,
                parameter,
                value,
                struct_pack(file, sheet, source_row) as place,
                (is_shipped, depth) as nearness
            from places
            join bounds using (dataset, scenario)
            left join
                {{ ref("int_area_ancestor") }} as above
                on places.dataset = above.dataset
                and places.area_id = above.area_id
                and bounds.area_id = ancestor_id
            where
                bounds.residence in (places.residence, 'total')
                and (bounds.area_id is null or distance is not null)
            order by depth, is_shipped, distance nulls last, bounds.residence = 'total'
        ),
        pathways as (
            select
                dataset,
                scenario,
                area_id,
                residence,
                arg_min(place, nearness) as place,
                {% for bound in ["minimum", "ultimate"] %}
                    coalesce(
                        min(value) filter (parameter = 'fertility_{{ bound }}'),
                        (
                            select default_value
                            from {{ ref("scenario_parameters") }}
                            where parameter = 'fertility_{{ bound }}'
                        )
                    ) as {{ bound }},
                {% endfor %}
            from winners
            group by all
        ),
        faults as (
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
                        || (base_year + 5)
                        || ' and so on), so this one may be missed. Give the mean of each step at its start.'
                end as message
            from points
            join splits using (dataset)
            union all
            select
                dataset,
                place.file,
                place.sheet,
                place.source_row,
                'In '
                || min(cell([scenario, area_id, residence]))
                || ', fertility_minimum is above fertility_ultimate, so it is not the lowest TFR. Set both.'
            from pathways
            where minimum > ultimate
            group by all
        )
    select *, (message is not null)::integer as value
    from faults
{% endmacro %}
