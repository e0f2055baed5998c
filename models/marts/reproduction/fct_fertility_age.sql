-- Fertility rates by mother's age.
with
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    residence,
    education,
    method,
    first_year,
    last_year,
    age_from,
    age_from + 4 as age_to,
    births_per_woman,
    parity_increment,
    is_adjusted,
    births_per_woman * women as births_per_year,
    doubt,
    count_basis as basis
from schedules
join areas using (dataset, area_id)
where method != 'reference'
