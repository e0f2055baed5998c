-- Each region's age pattern of fertility, which is that of its starting TFR.
with
    regions as (select * from {{ ref("int_projection_region") }}),
    estimates as (select * from {{ ref("int_fertility") }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }})
select dataset_id, region, age_from, share_of_tfr
from regions
join estimates using (fertility_id)
join schedules using (schedule_id)
