-- Each test of each area's census, by the measure that shows it worst.
with
    diagnosis as (select * from {{ ref("int_diagnosis") }}),
    areas as (select dataset, area_id, area_name, area_level from {{ ref("stg_areas") }}),
    worst as (
        select distinct on ({{ census_keys() }}, test) *
        from diagnosis
        order by verdict = 'good', measure != 'whipple', severity desc, measure desc
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    census_date,
    test,
    value,
    verdict,
    {{ say_diagnosis() }} as message,
    measure,
    severity,
    other_date as other_census_date,
    is_part
from worst
join areas using (dataset, area_id)
