with
    areas as (
        select *, is_outlier or slope is null as is_constant
        from {{ ref("int_reclassification") }}
        left join {{ ref("int_reclassification_curve") }} using (run_id)
    )
select
    run_id,
    step,
    areas.region as rural_region,
    urban.region as urban_region,
    if(is_constant, 0, exp(intercept)) as scale,
    if(is_constant, 0, slope) as slope,
    reclassified_share - if(is_constant, 0, exp(intercept + slope * rural_share)) as gap,
    parameters['reclassification_multiplier'] as reclassification_multiplier,
    if(
        is_constant,
        'its own share, held constant',
        'curve on the rural share, fitted to ' || areas_fitted || ' areas, plus its own gap'
    ) as source
from areas
join {{ ref("int_projection_parameter") }} using (run_id, dataset_id, region)
join
    {{ ref("int_projection_region") }} as urban
    on (areas.dataset_id, areas.area_id, 'urban')
    = (urban.dataset_id, urban.area_id, urban.residence)
where sex = 'female'
