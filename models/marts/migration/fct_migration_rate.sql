-- Five-year migration rates between regions, by sex and age.
with
    migration_rate as (select * from {{ ref("int_migration_rate") }}),
    areas as (select * from {{ ref("int_area") }})
select
    rates.dataset,
    origin.area_id,
    origin.area_name,
    origin.area_level,
    census_date,
    origin_id,
    origin.area_name as origin_name,
    origin_residence,
    destination_id,
    destination.area_name as destination_name,
    destination_residence,
    sex,
    age_from,
    age_to,
    migrants,
    pre_migration_population,
    rate_per_5_years,
    age_rule,
    is_capped,
    is_halved,
    has_wide_ages,
    is_denominator_raised,
    if(age_rule = 'ipf', ipf_iterations, null) as ipf_iterations,
    if(age_rule = 'ipf', ipf_error, null) as ipf_error,
    is_converted,
    origin.count_basis as basis
from migration_rate as rates
join areas as origin on rates.dataset = origin.dataset and origin_id = origin.area_id
join
    areas as destination
    on rates.dataset = destination.dataset
    and destination_id = destination.area_id
