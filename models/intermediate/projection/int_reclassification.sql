-- The share of rural people reclassified as urban in five years, as last observed (KC, Speringer
-- and Wurzer 2017, section 2.4).
with
    reclassification as (select * from {{ ref("stg_reclassification") }}),
    projection_region as (select * from {{ ref("int_projection_region") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    settings as (select * from {{ ref("int_projection_parameter") }}),
    periods as (
        select
            dataset,
            area_id,
            last_year,
            greatest(last_year - first_year, 1) as years,
            sum(population) as reclassified
        from reclassification
        group by dataset, area_id, first_year, last_year
        qualify last_year = max(last_year) over (partition by dataset)
    ),
    regions as (
        select * from projection_region semi join periods using (dataset) where residence = 'rural'
    ),
    base_censuses as (select dataset, base_date as census_date from regions),
    people as (
        select
            dataset,
            area_id,
            sum(population) filter (residence = 'rural') as rural,
            sum(population) filter (residence = 'total') as everyone
        from by_age
        semi join base_censuses using (dataset, census_date)
        group by all
    ),
    -- Those at risk are today's rural people and those who were reclassified.
    shares as (
        select
            dataset,
            area_id as ancestor_id,
            1 - product(
                pow(1 - reclassified / nullif(reclassified + coalesce(rural, 0), 0), 5 / years)
            ) as share
        from periods
        join people using (dataset, area_id)
        group by all
    ),
    areas as (
        select
            dataset_id,
            region,
            area_id,
            rural / everyone as rural_share,
            coalesce(arg_min(share, distance), 0) as reclassified_share
        from regions
        join people using (dataset, area_id)
        join ancestors using (dataset, area_id)
        left join shares using (dataset, ancestor_id)
        where rural > 0
        group by all
    )
select
    run_id,
    areas.*,
    1 - pow(1 - reclassified_share, 2) > parameters['reclassification_outlier_ratio'] as is_outlier
from areas
join settings using (dataset_id, region)
where step = 0 and sex = 'female'
