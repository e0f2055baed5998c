-- The TFR of each region, level of education and step, along the world pathway or that of KC,
-- Speringer and Wurzer (2017, section 2.1). Any assumed TFR, and then the multiplier, act on it.
with
    starts as (select * from {{ ref("int_fertility_start") }}),
    parameters as (select * from {{ ref("int_projection_parameter") }} where sex = 'female'),
    gradient as (select * from {{ ref("int_projection_gradient") }}),
    world as (
        select run_id, region, step, gap_left, value as world_tfr
        from {{ ref("int_world_pathway") }}
        where pathway = 'tfr'
    ),
    groups as (
        select
            starts.*,
            coalesce(education_rank, 1) as education_rank,
            coalesce(relative_tfr, 1) as to_region,
            start_tfr * to_region as group_tfr,
            coalesce(education_rank <= 3, false) as is_up_to_primary,
            is_reference_gradient,
            gradient_area_id
        from starts
        left join gradient using (dataset_id, region)
    )
select
    run_id,
    region,
    step,
    education_rank,
    coalesce(
        world_tfr * (1 + (to_region - 1) * gap_left),
        greatest(
            {{ fertility_pathway("group_tfr", "5 * step", "minimum", "ultimate", "decline_rate", "recovery", "is_up_to_primary") }},
            0
        )
    ) as tfr,
    if(world_tfr is null, decline_rate, null) as decline_rate,
    {{ rule("parameters['tfr']", "world_tfr") }} as rule,
    parameters['fertility_multiplier'] as multiplier,
    is_reference_gradient,
    gradient_area_id
from groups
join parameters using (run_id, dataset_id, region)
left join world using (run_id, region, step)
