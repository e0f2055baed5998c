-- The TFR of each region, level of education and step, along the pathway of KC, Speringer and
-- Wurzer (2017, section 2.1).
with
    starts as (select * from {{ ref("int_fertility_start") }}),
    parameters as (select * from {{ ref("int_projection_parameter") }} where sex = 'female'),
    gradient as (select * from {{ ref("int_projection_gradient") }}),
    groups as (
        select
            starts.*,
            coalesce(education_rank, 1) as education_rank,
            start_tfr * coalesce(relative_tfr, 1) as group_tfr,
            coalesce(education_rank <= 3, false) as is_up_to_primary,
            gradient_source
        from starts
        left join gradient using (dataset_id, region)
    )
select
    run_id,
    region,
    step,
    education_rank,
    parameters['fertility_multiplier'] * coalesce(
        parameters['tfr'],
        greatest(
            {{ fertility_pathway("group_tfr", "5 * step", "minimum", "ultimate", "decline_rate", "recovery", "is_up_to_primary") }},
            0
        )
    ) as tfr,
    decline_rate,
    if(
        parameters['tfr'] is null,
        'pathway from a TFR ' || source || coalesce(', by ' || gradient_source, ''),
        'scenario'
    ) as source
from groups
join parameters using (run_id, dataset_id, region)
