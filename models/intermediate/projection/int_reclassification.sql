with
    periods as (
        select
            dataset,
            area_id,
            last_year,
            greatest(last_year - first_year, 1) as years,
            sum(population) as reclassified
        from {{ ref("stg_reclassification") }}
        group by dataset, area_id, first_year, last_year
        qualify last_year = max(last_year) over (partition by dataset)
    ),
    regions as (
        select *
        from {{ ref("int_projection_region") }}
        where residence = 'rural' and dataset in (select dataset from periods)
    ),
    people as (
        select
            dataset,
            area_id,
            sum(population) filter (residence = 'rural') as rural,
            sum(population) filter (residence = 'total') as everyone
        from {{ ref("int_population_by_age") }}
        semi join
            (select dataset, base_date as census_date from regions) using (dataset, census_date)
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
        join {{ ref("int_area_ancestor") }} using (dataset, area_id)
        left join shares using (dataset, ancestor_id)
        where rural > 0
        group by all
    )
select
    run_id,
    areas.*,
    1 - pow(1 - reclassified_share, 2) > parameters['reclassification_outlier_ratio'] as is_outlier
from areas
join {{ ref("int_projection_parameter") }} using (dataset_id, region)
where step = 0 and sex = 'female'
