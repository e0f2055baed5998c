-- Each region's shares of the six levels of education, by sex and age.
with
    regions as (select * from {{ ref("int_projection_region") }} where has_education),
    all_education as (select * from {{ ref("int_education") }}),
    base_censuses as (select *, base_date as census_date from regions),
    cells as (
        select *
        from all_education
        semi join base_censuses using (dataset, area_id, census_date)
        where {{ is_projected_education() }}
    ),
    by_five_years as ({{ five_year_ages("cells") }}),
    -- A group such as 0-6 is shared between five-year ages by its years in each.
    by_age as (
        select
            dataset_id,
            region,
            unnest(if(sex = 'both', ['male', 'female'], [sex])) as sex,
            lower_age::integer as age_from,
            education_rank,
            population * share_of_group as people
        from by_five_years as cells
        join regions using (dataset, area_id)
        where regions.residence = 'total' or cells.residence in (regions.residence, 'total')
    ),
    shares as (
        select
            dataset_id,
            region,
            sex,
            age_from,
            education_rank,
            sum(people)
            / sum(sum(people)) over (partition by dataset_id, region, sex, age_from) as share
        from by_age
        where people > 0 and age_from > 0
        group by dataset_id, region, sex, age_from, education_rank
    ),
    series as (select dataset_id, region, unnest(['male', 'female']) as sex from regions),
    known as (select distinct dataset_id, region, sex, age_from from shares),
    -- An age with no figures takes the nearest that has, and children with none have no education.
    nearest as (
        select
            dataset_id,
            region,
            sex,
            age::integer as age_from,
            arg_min(known.age_from, (abs(known.age_from - age), known.age_from)) filter (
                known.age_from = age
                or (age >= 15 and known.age_from >= 15)
                or (age >= 10 and known.age_from < age)
            ) as known_age
        from series
        cross join range(0, 101, 5) as ages(age)
        left join known using (dataset_id, region, sex)
        group by all
    ),
    known_shares as (select * rename(age_from as known_age) from shares)
select
    dataset_id,
    region,
    sex,
    age_from,
    coalesce(education_rank, 1) as education_rank,
    coalesce(share, 1) as share
from nearest
left join known_shares using (dataset_id, region, sex, known_age)
