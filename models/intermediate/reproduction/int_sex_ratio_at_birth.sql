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
            coalesce('from ' || min(credit), 'observed') as description,
            null::date as census_date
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
            if(method like '%0_6', 2, 3),
            'estimated by reverse survival',
            census_date
        from reverse_fertility
        where children >= 1000 and is_spare is not true and sex_ratio_at_birth > 0
        union all
        select dataset, area_id, residence, first_year, last_year, 1000 / value, 4, 'SRS', null
        from reference_fertility
        join areas on country = reference_country and area = reference_name
        where measure = 'girls_per_1000_boys'
    )
-- Two censuses may give the same years. The younger children come first: fewer of them have moved.
select
    row_number() over (
        order by dataset, area_id, residence, first_year, last_year, preference, census_date
    ) as sex_ratio_id,
    * exclude (census_date),
    'both' as sex,
    preference > 1 as is_reference  -- so that a supplied ratio comes before any other
from ratios
