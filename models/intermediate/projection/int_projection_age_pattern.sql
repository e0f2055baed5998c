-- Each region's age pattern of fertility, which is that of its starting TFR.
with
    regions as (select * from {{ ref("int_projection_region") }}),
    estimates as (select fertility_id, schedule_id from {{ ref("int_fertility") }}),
    schedules as (select * exclude (area_id, residence) from {{ ref("int_fertility_schedule") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset_id,
    region,
    age_from,
    share_of_tfr,
    method = 'reference' and not follows_papers as is_worlds
from regions
join estimates using (fertility_id)
join schedules using (dataset, schedule_id)
join areas using (dataset, area_id)
