-- Every sex ratio at birth: supplied, from reverse survival, or the SRS's.
with
    given_fertility as (select * from {{ ref("int_fertility_supplied") }}),
    reverse_fertility as (select * from {{ ref("int_reverse_fertility") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    ratios as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            avg(sex_ratio_at_birth) as sex_ratio_at_birth,
            1 as preference,
            coalesce('from ' || min(credit), 'observed') as description
        from given_fertility
        where sex_ratio_at_birth is not null
        group by all
        union all
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            sex_ratio_at_birth,
            -- Two censuses may give the same years. Younger children have had less time to move.
            case when method like '%0_6' then 2 when method like '%5_9' then 4 else 3 end,
            'estimated by reverse survival'
        from reverse_fertility
        where children >= 1000 and is_spare is not true and sex_ratio_at_birth > 0
        union all
        select dataset, area_id, residence, first_year, last_year, 1000 / value, 5, 'SRS'
        from reference_fertility
        join areas on country = reference_country and area = reference_name
        where measure = 'girls_per_1000_boys'
    )
select
    row_number() over (
        order by dataset, area_id, residence, first_year, last_year, preference
    ) as sex_ratio_id,
    *,
    'both' as sex,
    preference > 1 as is_reference  -- so that a supplied ratio comes before any other
from ratios
