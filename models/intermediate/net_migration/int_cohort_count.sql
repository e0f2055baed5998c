-- Each cohort at both censuses, on the boundaries of the second, with unstated ages spread.
with
    population as (select * from {{ ref("int_base_count") }}),
    cohorts as (select * from {{ ref("int_cohort_age") }}),
    smoothing as (select * rename(age_from as five_year_age) from {{ ref("int_age_smoothing") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    regions as (
        select distinct dataset, unnest([area_id, former_area_id]) as area_id, region
        from {{ ref("stg_boundary_changes") }}
        where region is not null
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    censuses as (
        select *, unnest([start_date, end_date]) as census_date
        from pairs
        semi join cohorts using (pair_id)
    ),
    cohort_of_age as (
        select
            pair_id,
            census_date,
            age_from as cohort,
            unnest(range(age_from, coalesce(age_to, 999) + 1))
            - if(census_date = start_date, cohort_years, 0) as age
        from cohorts
        join censuses using (pair_id)
    ),
    cells as (
        select *, age_from as age, {{ round_down("age_from") }} as five_year_age
        from population
        join censuses using (dataset, census_date)
    ),
    counts as (
        select
            pair_id,
            area_id,
            census_date,
            if(is_unsplit_by_sex, 'both', sex) as sex,
            cohort,
            -- The areas of a redrawn region share its ages at the first census, so they share
            -- them for this too, and the region's result does not depend on how it was divided.
            coalesce('region ' || region, 'area ' || area_id) as pool,
            sum(population * coalesce(factor, 1)) filter (age_kind = 'group') as stated,
            sum(population) filter (age_kind != 'group') as unstated
        from cells
        left join cohort_of_age using (pair_id, census_date, age)
        left join smoothing using (dataset, area_id, census_date, sex, five_year_age)
        left join regions using (dataset, area_id)
        group by all
    ),
    shares as (
        select
            *,
            sum(stated) over (partition by pair_id, pool, census_date, sex, cohort) / nullif(
                sum(stated) over (partition by pair_id, pool, census_date, sex), 0
            ) as age_share,
            sum(unstated) over (partition by pair_id, area_id, census_date, sex) as to_spread,
            sum(stated) over (partition by pair_id, pool, census_date, sex) > 0 as has_stated_ages
        from counts
    ),
    spread as (
        select
            pair_id,
            area_id as part_id,
            census_date,
            sex,
            cohort,
            if(
                has_stated_ages,
                stated + coalesce(to_spread, 0) * age_share,
                coalesce(stated, 0) + coalesce(unstated, 0)
            ) as population
        from shares
        where population is not null
    )
select
    pair_id,
    area_id,
    sex,
    cohort as age_from,
    greatest(sum(weight * population) filter (is_start), 0) as start_population,
    greatest(sum(weight * population) filter (not is_start), 0) as end_population
from spread
join pair_areas using (pair_id, part_id, census_date)
group by all
