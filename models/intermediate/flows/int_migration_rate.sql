-- Five-year migration rates by age: migrants over the people who were in their origin before the
-- moves (KC, Speringer and Wurzer 2017, section 2.3).
with
    migration_split as (select * from {{ ref("int_migration_split") }}),
    region_flow_age as (select * from {{ ref("int_region_flow_age") }}),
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
            is_converted,
            has_wide_ages,
            ipf_iterations,
            ipf_error
        from migration_split
        join region_flow_age using (flow_id)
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
    ),
    rates as (
        select
            *,
            if(pre_migration_population > 1e-6, migrants / pre_migration_population, 0) as rate,
            sum(rate) over (
                partition by dataset, census_date, origin_id, origin_residence, sex, age_from
            ) as out_rate,
            -- One year's chance of staying is compounded, as if nobody came back or moved on.
            if(is_converted and out_rate > 0, (1 - pow(1 - out_rate, 5)) / out_rate, 1) as factor
        from exposed
    )
select
    * exclude (rate, out_rate, factor) replace (factor * migrants as migrants),
    factor * rate as rate_per_5_years
from rates
