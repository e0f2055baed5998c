with
    -- A count that is open from a young age has no shape to draw.
    counts as (
        select *
        from shown_count
        qualify
            coalesce(
                min(age_from) filter (age_to is null) over (
                    partition by dataset, area_id, census_date
                ),
                99
            )
            >= 40
            and count(age_from) over (partition by dataset, area_id, census_date) > 0
    ),
    totals as (
        select dataset, area_id, census_date, sum(population) as everyone from counts group by all
    ),
    -- Education for only some ages would cut the pyramid short.
    by_education as (
        select * exclude (everyone)
        from fct_population_education
        join totals using (dataset, area_id, census_date)
        window census as (partition by dataset, area_id, census_date)
        qualify
            sum(population) over census between 0.99 * everyone and 1.01 * everyone
            and count(age_from) over census > 0
    ),
    cells as (
        select *
        from by_education
        union all by name
        select *, 'total' as education
        from counts
        anti join by_education using (dataset, area_id, census_date)
    )
-- People of unstated age, and of further sexes, are listed but not drawn.
select
    dataset,
    area_id,
    year(census_date) as year,
    sex,
    age_group,
    age_from,
    coalesce(age_to + 1, age_from + 5) as age_below,
    education,
    coalesce(min(education_rank), 7) as rank,
    round(sum(population))::bigint as people
from cells
group by dataset, area_id, year, sex, age_group, age_from, age_to, education
order by all
