-- The parameters that the engine reads at each step.
with
    regions as (select *, year(base_date) as year from {{ ref("int_projection_region") }}),
    settings as (select * from {{ ref("int_projection_parameter") }}),
    areas as (select dataset, area_id, country_no from {{ ref("int_area") }}),
    gains as (
        select distinct dataset_id, region, area_gain from {{ ref("int_projection_net_migration") }}
    ),
    fitted as ({{ forecast_parameters("gap_kept") }}),
    sex_ratios as ({{ sex_ratio_at_birth("regions") }})
select
    run_id,
    region,
    sex,
    step,
    country_no,
    coalesce(parameters['sex_ratio_at_birth'], sex_ratio_at_birth) as sex_ratio_at_birth,
    parameters['sex_ratio_at_birth'] is not null as is_sex_ratio_assumed,
    sex_ratio_id,
    parameters['migration_multiplier'] as migration_multiplier,
    pow(coalesce(parameters['net_migration_kept'], gap_kept), step + 1) as net_migration_kept,
    -- It is the number of an area's gains that goes on, so their rate falls as they make it grow.
    migration_multiplier
    * parameters['net_migration_multiplier']
    * net_migration_kept
    / (1 + coalesce(area_gain * sum(net_migration_kept) over so_far, 0)) as net_migration_factor,
    parameters['international_net_migrants'] as international_net_migrants,
    parameters['national_tfr'] as national_tfr,
    coalesce(parameters['multiplier_after_scaling'], 1) as multiplier_after_scaling
from settings
join regions using (dataset_id, region)
join sex_ratios using (dataset, area_id, residence, year)
join areas using (dataset, area_id)
left join gains using (dataset_id, region)
cross join fitted
window
    so_far as (
        partition by run_id, region, sex
        order by step
        rows between unbounded preceding and 1 preceding
    )
