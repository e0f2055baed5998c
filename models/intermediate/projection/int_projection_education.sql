with
    regions as (select * from {{ ref("int_projection_region") }}),
    cells as (
        select *
        from {{ ref("int_education") }}
        semi join
            (select *, base_date as census_date from regions) using (dataset, area_id, census_date)
        where
            age_kind = 'group' and education != 'unclassified' and sex in ('male', 'female', 'both')
    ),
    usable as (
        select dataset
        from regions
        left join
            (
                select dataset, area_id, count(education_rank) = count(*) as is_known
                from cells
                group by all
            ) using (dataset, area_id)
        group by all
        having bool_and(coalesce(is_known, false))
    ),
    -- A group such as 0-6 is shared between five-year ages by its years in each.
    by_age as (
        select
            dataset_id,
            region,
            unnest(if(sex = 'both', ['male', 'female'], [sex])) as sex,
            lower_age::integer as age_from,
            education_rank,
            population * if(
                age_to is null,
                1,
                {{ share_within("age_from", "age_to", "lower_age", "lower_age + 4") }}
            ) as people
        from
            (
                select
                    *,
                    unnest(
                        range({{ round_down("age_from") }}, coalesce(age_to, age_from) + 1, 5)
                    ) as lower_age
                from cells
            ) as cells
        join regions using (dataset, area_id)
        semi join usable using (dataset)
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
        from
            (
                select dataset_id, region, unnest(['male', 'female']) as sex
                from regions
                semi join usable using (dataset)
            )
        cross join range(0, 101, 5) as ages(age)
        left join
            (select distinct dataset_id, region, sex, age_from from shares) as known using (
                dataset_id, region, sex
            )
        group by all
    )
select
    dataset_id,
    region,
    sex,
    age_from,
    coalesce(education_rank, 1) as education_rank,
    coalesce(share, 1) as share
from nearest
left join
    (select * rename(age_from as known_age) from shares) using (dataset_id, region, sex, known_age)
