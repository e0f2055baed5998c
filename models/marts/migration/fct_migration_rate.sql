with
    moves as (
        select
            dataset,
            census_date,
            origin_id,
            origin_residence,
            destination_id,
            destination_residence,
            sex,
            age_from,
            if(
                divide(age_from, 5) + 1 = len(origin_population_by_age), null, age_from + 4
            ) as age_to,
            origin_population_by_age[divide(age_from, 5) + 1] as population,
            migrants,
            age_rule,
            is_capped,
            is_halved,
            has_wide_ages,
            ipf_iterations,
            ipf_error
        from {{ ref("int_migration_split") }}
        join {{ ref("int_region_flow_age") }} using (flow_id)
        where (origin_id, origin_residence) != (destination_id, destination_residence)
    ),
    arrivals as (
        select
            dataset,
            census_date,
            destination_id as origin_id,
            destination_residence as origin_residence,
            sex,
            age_from,
            sum(migrants) as arrivals
        from moves
        group by all
    ),
    -- Before the moves a region held those who stayed and those who left. Stayers cannot be
    -- fewer than none, which keeps the sum of its rates within 1.
    exposed as (
        select
            moves.*,
            coalesce(arrivals, 0) > population as is_denominator_raised,
            greatest(population - coalesce(arrivals, 0), 0) + sum(migrants) over (
                partition by dataset, census_date, origin_id, origin_residence, sex, age_from
            ) as pre_migration_population
        from moves
        left join arrivals using (dataset, census_date, origin_id, origin_residence, sex, age_from)
    )
select
    exposed.dataset,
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
    if(pre_migration_population > 1e-6, migrants / pre_migration_population, 0) as rate_per_5_years,
    age_rule,
    is_capped,
    is_halved,
    has_wide_ages,
    is_denominator_raised,
    if(age_rule = 'ipf', ipf_iterations, null) as ipf_iterations,
    if(age_rule = 'ipf', ipf_error, null) as ipf_error
from exposed
join
    {{ ref("int_area") }} as origin
    on exposed.dataset = origin.dataset
    and origin_id = origin.area_id
join
    {{ ref("int_area") }} as destination
    on exposed.dataset = destination.dataset
    and destination_id = destination.area_id
