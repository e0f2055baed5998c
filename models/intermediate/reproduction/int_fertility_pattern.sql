-- The schedules whose ages may be lent to a TFR that has none.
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
        method
        when 'observed'
        then 'observed ages'
        when 'parity_increment'
        then 'ages from parity increments'
        else 'the SRS age pattern of India'
    end as description
from {{ ref("int_fertility_schedule") }}
where education = 'total' and share_of_tfr is not null
