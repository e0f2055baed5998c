-- All parameters of each run, region, sex and step: its assumptions, over the defaults.
with
    covering as (select * from {{ ref("int_assumption_choice") }}),
    paths as (select * from {{ ref("int_assumption_path") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    defaults as (
        select map(list(parameter), list(default_value::double)) as parameters
        from {{ ref("scenario_parameters") }}
    ),
    regions as (select * from {{ ref("int_projection_region") }}),
    base as (select * from {{ ref("int_projection_base") }}),
    national as (
        select run_id, min(depth) as national_depth
        from covering
        where parameter = 'national_tfr'
        group by all
    ),
    people as (
        select dataset_id, region, sex, sum(population) as population from base group by all
    ),
    shares as (
        select
            *,
            coalesce(
                population / nullif(sum(population) over (partition by path_id), 0), 0
            ) as share
        from covering
        left join people using (dataset_id, region, sex)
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
                combines
                when 'multiplied'
                then product(value order by depth)
                when 'shared'
                then sum(value * share)
                when 'added'
                then sum(value order by depth)
                else arg_min(value, depth)
            end as value
        from shares
        join paths using (run_id, path_id)
        left join national using (run_id)
        where is_chosen
        group by run_id, region, sex, step, combines, name
    ),
    assumed as (
        select run_id, region, sex, step, map(list(name), list(value)) as given
        from combined
        group by all
    ),
    cell_steps as (
        select run_id, dataset_id, region, sex, unnest(range(steps))::integer as step
        from runs
        join regions using (dataset_id)
        cross join unnest(['male', 'female']) as sexes(sex)
    ),
    cells as (select * from cell_steps left join assumed using (run_id, region, sex, step)),
    -- Most cells are given the same values, so each set of them is completed once.
    sets as (select distinct given from cells),
    completed as materialized(
        select given, map_concat(parameters, coalesce(given, parameters)) as parameters
        from sets
        cross join defaults
    )
select run_id, dataset_id, region, sex, step, parameters
from cells
join completed on cells.given is not distinct from completed.given
