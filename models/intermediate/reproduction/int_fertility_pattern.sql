-- The schedules whose ages may be lent to a TFR that has none.
with
    schedules as (
        select *
        from {{ ref("int_fertility_schedule") }}
        where education = 'total' and share_of_tfr is not null
    ),
    areas as (select * from {{ ref("int_area") }}),
    methods as ({{ methods("age_pattern") }}),
    named as (
        select distinct
            schedule_id,
            dataset,
            area_id,
            residence,
            'female' as sex,
            first_year,
            last_year,
            if(method = 'reference', patterns, method) as method,
            doubt,
            is_short
        from schedules
        join areas using (dataset, area_id)
    )
select named.*, is_reference, preference
from named
join methods using (method)
