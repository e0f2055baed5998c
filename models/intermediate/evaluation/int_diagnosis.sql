-- The verdict on each measure of each census. Within a country, migration can do what a fault of
-- the census does, and the more so in a small area. So a part of a country gets an allowance for
-- it, which does not clear it of a fault that the country has too.
{% set people = 1000000 %}  -- who get the allowance of the seed; an eighth as many get twice it
with
    of_ages as (select * from {{ ref("int_age_measure") }}),
    of_cohorts as (select * from {{ ref("int_cohort_measure") }}),
    censuses as (select * from {{ ref("int_evaluated_census") }}),
    tests as (select * from {{ ref("census_tests") }}),
    measures as (
        select *
        from of_ages
        union all by name
        select *
        from of_cohorts
    ),
    allowed as (
        select
            measures.*,
            test,
            is_part,
            doubtful,
            poor,
            if(is_part, migration * pow({{ people }} / (population + 1), 1 / 3), 0) as allowance,
            bool_or(excess > doubtful and not is_part) over (
                partition by dataset, country_id, census_date, measure
            ) as is_countrywide
        from measures
        join censuses using ({{ census_keys() }})
        join tests using (measure)
    )
select
    * exclude (doubtful, poor, allowance, is_countrywide),
    case
        when excess > poor + allowance
        then 'poor'
        when excess > doubtful + if(is_countrywide, 0, allowance)
        then 'doubtful'
        else 'good'
    end as verdict,
    greatest(excess, 0) / (poor + allowance) as severity
from allowed
