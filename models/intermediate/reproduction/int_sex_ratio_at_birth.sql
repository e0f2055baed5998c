-- Every sex ratio at birth: supplied, from reverse survival, or the SRS's.
{% set many_children = 1000 %}  -- the ratio of fewer would be out by over 0.06 by chance
with
    given_fertility as (select * from {{ ref("int_fertility_supplied") }}),
    reverse_fertility as (select * from {{ ref("int_reverse_fertility") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    methods as ({{ methods("sex_ratio_at_birth") }}),
    ratios as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            avg(sex_ratio_at_birth) as sex_ratio_at_birth,
            if(count(credit) = 0, 'observed', 'credited') as method,
            min(credit) as credit
        from given_fertility
        where sex_ratio_at_birth is not null and is_short is not true
        group by all
        union all by name
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            sex_ratio_at_birth,
            method,
            census_date
        from reverse_fertility
        where children >= {{ many_children }} and is_spare is not true and sex_ratio_at_birth > 0
        union all by name
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            1000 / value as sex_ratio_at_birth,
            'reference' as method
        from reference_fertility
        join areas on country = reference_country and area = reference_name
        where measure = 'girls_per_1000_boys'
    )
-- Two censuses may give the same years. The younger children come first: fewer of them have moved.
select
    row_number() over (
        order by dataset, area_id, residence, first_year, last_year, preference, census_date
    ) as sex_ratio_id,
    ratios.* exclude (census_date),
    'both' as sex,
    preference,
    is_reference
from ratios
join methods using (method)
