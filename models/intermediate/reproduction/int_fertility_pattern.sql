-- The schedules whose ages may be lent to a TFR that has none.
with
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    areas as (select * from {{ ref("int_area") }})
select distinct
    schedule_id,
    dataset,
    area_id,
    residence,
    'female' as sex,
    first_year,
    last_year,
    method = 'reference' as is_reference,
    if(method = 'observed', 1, 2) as preference,
    case
        when method = 'observed'
        then 'observed ages'
        when method = 'parity_increment'
        then 'ages from parity increments'
        when follows_papers
        then 'the SRS age pattern of India'
        else 'the world''s mean age pattern'
    end as description
from schedules
join areas using (dataset, area_id)
where education = 'total' and share_of_tfr is not null
