with
    pairs as (
        select *
        from {{ ref("int_census_pair") }}
        where pair_id in (select pair_id from {{ ref("int_cohort_age") }})
    ),
    cohort_of_age as (
        select
            pair_id,
            age_from as cohort,
            census_date,
            age - if(census_date = start_date, cohort_years, 0) as age
        from
            (
                select *, unnest(range(age_from, coalesce(age_to, 999) + 1)) as age
                from {{ ref("int_cohort_age") }}
            )
        join (select *, unnest([start_date, end_date]) as census_date from pairs) using (pair_id)
    ),
    counts as (
        select
            pairs.pair_id,
            cells.area_id,
            cells.census_date,
            if(is_unsplit_by_sex, 'both', cells.sex) as sex,
            cohort,
            sum(population * coalesce(factor, 1)) filter (age_kind = 'group') as stated,
            sum(population * coalesce(factor, 1)) as everyone
        from {{ ref("int_population") }} as cells
        join
            (select *, unnest([start_date, end_date]) as census_date from pairs) as pairs using (
                dataset, census_date
            )
        left join
            cohort_of_age
            on pairs.pair_id = cohort_of_age.pair_id
            and cells.census_date = cohort_of_age.census_date
            and cells.age_from = cohort_of_age.age
        left join
            {{ ref("int_age_smoothing") }} as smoothing
            on (
                cells.dataset,
                cells.area_id,
                cells.census_date,
                cells.sex,
                {{ round_down("cells.age_from") }}
            ) = (
                smoothing.dataset,
                smoothing.area_id,
                smoothing.census_date,
                smoothing.sex,
                smoothing.age_from
            )
        group by all
    ),
    unstated as (
        select pair_id, area_id, census_date, sex, sum(everyone) / nullif(sum(stated), 0) as factor
        from counts
        group by all
    ),
    spread as (
        select
            pair_id,
            area_id as part_id,
            census_date,
            sex,
            cohort,
            if(factor is null, everyone, stated * factor) as population
        from counts
        join unstated using (pair_id, area_id, census_date, sex)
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
join {{ ref("int_pair_area") }} using (pair_id, part_id, census_date)
group by all
