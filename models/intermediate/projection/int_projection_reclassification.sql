-- The share of rural people whose village becomes a town, as a curve on the rural share (KC,
-- Speringer and Wurzer 2017, section 2.4).
with
    reclassification as (select * from {{ ref("int_reclassification") }}),
    reclassification_curve as (select * from {{ ref("int_reclassification_curve") }}),
    settings as (select * from {{ ref("int_projection_parameter") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    areas as (
        select *, is_outlier or slope is null as is_constant
        from reclassification
        left join reclassification_curve using (run_id)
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
    is_constant,
    areas_fitted
from areas
join settings using (run_id, dataset_id, region)
join
    regions as urban
    on (areas.dataset_id, areas.area_id, 'urban')
    = (urban.dataset_id, urban.area_id, urban.residence)
where sex = 'female'
