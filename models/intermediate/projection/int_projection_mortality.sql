-- The life expectancy of each region, sex and step. A rural one neither passes the urban nor falls
-- further behind (KC, Speringer and Wurzer 2017, section 2.2).
with
    paths as (select * from {{ ref("int_life_expectancy_path") }}),
    settings as (select * from {{ ref("int_projection_parameter") }}),
    beside_urban as (
        select
            run_id,
            region,
            sex,
            step,
            area_id,
            life_table_id,
            source,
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
-- Life tables end at 100+, so life expectancy is held short of it.
select
    run_id,
    region,
    sex,
    step,
    life_table_id,
    least(
        greatest(
            coalesce(given_e0, least(greatest(e0, urban_e0 - starting_gap), urban_e0)) + shift, 10
        ),
        98
    ) as life_expectancy,
    if(given_e0 is null, 'gains from a table ', 'scenario, with the ages of a table ')
    || source as source
from gaps
