-- The migration rates of the base census, between the regions of the projection.
with
    by_five_years as (
        select *, unnest(range(age_from, coalesce(age_to, 100) + 1, 5))::integer as lower_age
        from {{ ref("int_migration_rate") }}
        where rate_per_5_years > 0
    ),
    base as (select * from {{ ref("int_projection_base") }}),
    projection_region as (select * from {{ ref("int_projection_region") }}),
    people as (select dataset_id, region, sum(population) as population from base group by all),
    regions as (
        select
            *,
            (coalesce(population, 0) + 1e-9) / sum(coalesce(population, 0) + 1e-9) over (
                partition by dataset_id, area_id
            ) as share_of_area
        from projection_region
        left join people using (dataset_id, region)
    ),
    rates as (
        select * exclude (age_from, sex), unnest(if(sex = 'both', ['male', 'female'], [sex])) as sex
        from by_five_years
    )
select
    origin.dataset_id,
    origin.region,
    destination.region as destination,
    sex,
    lower_age as age_from,
    rate_per_5_years
    * if(destination_residence = 'total', destination.share_of_area, 1) as rate_per_5_years
from rates
join
    regions as origin
    on (rates.dataset, census_date, origin_id) = (origin.dataset, origin.base_date, origin.area_id)
join
    regions as destination
    on (origin.dataset_id, destination_id) = (destination.dataset_id, destination.area_id)
where
    origin_residence in (origin.residence, 'total')
    and destination_residence in (destination.residence, 'total')
    and sex in ('male', 'female')
