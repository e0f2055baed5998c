-- Each region's TFR and life expectancy under the world pathways. Its country moves as the UN's
-- medians do at that level, and the region keeps a narrowing gap to it (Sevcikova, Raftery and
-- Gerland 2018; Sevcikova and Raftery 2021).
with
    fertility as (select * from {{ ref("int_fertility_start") }}),
    mortality as (select * from {{ ref("int_life_expectancy_path") }} where step = 0),
    runs as (select * from {{ ref("int_projection_run") }}),
    settings as (select * from {{ ref("int_projection_parameter") }} where step = 0),
    regions as (select * from {{ ref("int_projection_region") }}),
    base as (select * from {{ ref("int_projection_base") }}),
    areas as (select dataset, area_id, country_id from {{ ref("int_area") }}),
    curves as ({{ world_curves() }}),
    known as (
        select
            run_id,
            region,
            'tfr' as pathway,
            'female' as sex,
            'female' as curve_sex,
            known_tfr as known,
            years_to_start
        from fertility
        join runs using (run_id)
        where has_world_fertility
        union all
        select
            run_id,
            region,
            'life_expectancy',
            sex,
            {{ model_sex("table_sex") }},
            known_e0,
            years_to_start
        from mortality
        join runs using (run_id)
        where has_world_mortality
    ),
    people as (
        select
            dataset_id,
            region,
            sex,
            sum(population) as everyone,
            sum(population) filter (age_from between 15 and 45) as of_childbearing_age
        from base
        group by all
    ),
    -- A figure of other years is first moved to the middle of the first step, in four parts.
    starts as (
        select
            run_id,
            region,
            pathway,
            sex,
            curve_sex,
            country_id,
            coalesce(if(pathway = 'tfr', of_childbearing_age, everyone), 0) + 1e-9 as weight,
            parameters[if(pathway = 'tfr', 'fertility', pathway) || '_gap_kept'] as gap_kept,
            {{ along_world_pathway("known", 4, "years_to_start / 4") }} as start
        from known
        join curves using (pathway, curve_sex)
        join settings using (run_id, region, sex)
        join regions using (dataset_id, region)
        join areas using (dataset, area_id)
        left join people using (dataset_id, region, sex)
    ),
    countries as (
        select
            run_id,
            country_id,
            pathway,
            sex,
            min(curve_sex) as curve_sex,
            sum(weight * start) / sum(weight) as country_start,
            unnest(range(steps))::integer as step
        from starts
        join runs using (run_id)
        group by run_id, country_id, pathway, sex, steps
    ),
    country_paths as (
        select
            countries.* exclude (curve_sex),
            {{ along_world_pathway("country_start", "step", 5) }} as country
        from countries
        join curves using (pathway, curve_sex)
    )
select
    run_id,
    region,
    pathway,
    sex,
    step,
    pow(gap_kept, step) as gap_left,
    if(
        pathway = 'tfr',
        country * (1 + (start / country_start - 1) * gap_left),
        country + (start - country_start) * gap_left
    ) as value
from starts
join country_paths using (run_id, country_id, pathway, sex)
