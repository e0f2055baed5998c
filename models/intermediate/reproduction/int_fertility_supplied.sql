-- The fertility that a dataset gives: as rates, or else as births.
{% set series = "dataset, area_id, first_year, last_year, residence" %}
with
    given as (select * from {{ ref("stg_fertility") }}),
    counted as (select * from {{ ref("int_event_fertility") }}),
    of_all_women as (select * from given where education = 'total')
select
    {{ series }},
    education,
    age_from::integer as age_from,
    age_to::integer as age_to,
    births_per_woman,
    tfr,
    sex_ratio_at_birth,
    credit,
    false as is_from_births
from given
union all by name
select *, 'total' as education, true as is_from_births
from counted
anti join of_all_women using ({{ series }})
