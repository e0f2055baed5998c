-- The life expectancy of each region, sex and step. By the rules of KC, Speringer and Wurzer
-- (2017, section 2.2), a rural one neither passes the urban nor falls further behind. Any assumed
-- life expectancy, and then the shift, act on it.
with
    paths as (select * from {{ ref("int_life_expectancy_path") }}),
    settings as (select * from {{ ref("int_projection_parameter") }}),
    world as (
        select run_id, region, sex, step, value as world_e0
        from {{ ref("int_world_pathway") }}
        where pathway = 'life_expectancy'
    ),
    beside_urban as (
        select
            run_id,
            region,
            sex,
            step,
            area_id,
            life_table_id,
            table_sex,
            e0,
            parameters['life_expectancy'] as given_e0,
            parameters['life_expectancy_shift'] as shift,
            if(
                residence = 'rural',
                max(e0) filter (residence = 'urban') over (partition by run_id, area_id, sex, step),
                e0
            ) as urban_e0
        from paths
        join settings using (run_id, region, sex, step)
    ),
    gaps as (
        select
            *,
            greatest(
                first(urban_e0 - e0) over (partition by run_id, region, sex order by step), 0
            ) as starting_gap
        from beside_urban
    )
select
    run_id,
    region,
    sex,
    step,
    life_table_id as standard_id,
    if(world_e0 is null, null, {{ model_sex("table_sex") }}) as model_sex,
    coalesce(world_e0, least(greatest(e0, urban_e0 - starting_gap), urban_e0)) as life_expectancy,
    {{ rule("given_e0", "world_e0") }} as rule,
    shift
from gaps
left join world using (run_id, region, sex, step)
