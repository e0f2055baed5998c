with
    runs as (select * from {{ ref("int_projection_run") }}),
    assumptions as (select * from {{ ref("int_assumption") }}),
    points as (
        select
            run_id,
            dataset,
            parameter,
            area_id,
            residence,
            sex,
            is_shipped,
            depth,
            coalesce(year - year(base_date), years_from_base, 0) as offset_years,
            value,
            steps,
            dense_rank() over (
                order by run_id, parameter, area_id, residence, sex, is_shipped, depth
            ) as path_id
        from runs
        join assumptions using (dataset, scenario)
    ),
    neighbours as (
        select
            path_id,
            step,
            max(offset_years) filter (offset_years <= 5 * step) as year_before,
            arg_max(value, offset_years) filter (offset_years <= 5 * step) as value_before,
            min(offset_years) filter (offset_years > 5 * step) as year_after,
            arg_min(value, offset_years) filter (offset_years > 5 * step) as value_after
        from (select *, unnest(range(steps)) as step from points)
        group by all
    ),
    paths as (
        select
            path_id,
            step,
            coalesce(
                value_before
                + (value_after - value_before)
                * (5 * step - year_before)
                / (year_after - year_before),
                value_before,
                value_after
            ) as value
        from neighbours
    ),
    cells as (
        select
            run_id,
            dataset_id,
            runs.dataset,
            region,
            area_id,
            residence,
            sex,
            steps,
            coalesce(population, 0) as population
        from runs
        join
            (
                select *, unnest(['male', 'female']) as sex from {{ ref("int_projection_region") }}
            ) using (dataset_id)
        left join
            (
                select dataset_id, region, sex, sum(population) as population
                from {{ ref("int_projection_base") }}
                group by all
            ) using (dataset_id, region, sex)
    ),
    -- Multipliers and shifts build on those of the scenario below. Any other value replaces it.
    winners as (
        select
            cells.run_id,
            region,
            cells.sex,
            parameter,
            path_id,
            depth,
            coalesce(
                population / nullif(sum(population) over (partition by path_id), 0), 0
            ) as share
        from cells
        join (select distinct * exclude (offset_years, value) from points) as points using (run_id)
        left join
            {{ ref("int_area_ancestor") }} as above
            on cells.dataset = above.dataset
            and cells.area_id = above.area_id
            and points.area_id = ancestor_id
        where
            (points.area_id is null or distance is not null)
            and points.residence in (cells.residence, 'total')
            and points.sex in (cells.sex, 'both')
        qualify
            row_number() over (
                partition by
                    cells.run_id,
                    region,
                    cells.sex,
                    parameter,
                    if(parameter.regexp_matches('_(multiplier|shift)$'), depth, 0)
                order by
                    depth,
                    is_shipped,
                    distance nulls last,
                    points.residence = 'total',
                    points.sex = 'both'
            )
            = 1
    ),
    national as (
        select run_id, min(depth) as national_depth
        from points
        where parameter = 'national_tfr'
        group by all
    ),
    -- A number of migrants is shared among the regions it covers; any other value applies to each.
    combined as (
        select
            run_id,
            region,
            sex,
            step,
            -- Scaling to a national TFR must not undo a multiplier that is set on top of it.
            if(
                parameter = 'fertility_multiplier' and depth <= national_depth,
                'multiplier_after_scaling',
                parameter
            ) as name,
            case
                when parameter like '%multiplier'
                then product(value order by depth)
                when parameter = 'international_net_migrants'
                then sum(value * share)
                else sum(value order by depth)
            end as value
        from winners
        join paths using (path_id)
        left join national using (run_id)
        group by run_id, region, sex, step, parameter, name
    ),
    assumed as (
        select run_id, region, sex, step, map(list(name), list(value)) as parameters
        from combined
        group by all
    ),
    defaults as (
        select map(list(parameter), list(default_value::double)) as parameters
        from {{ ref("scenario_parameters") }}
    )
select
    run_id,
    dataset_id,
    region,
    sex,
    step::integer as step,
    map_concat(defaults.parameters, coalesce(assumed.parameters, defaults.parameters)) as parameters
from (select *, unnest(range(steps)) as step from cells)
left join assumed using (run_id, region, sex, step)
cross join defaults
