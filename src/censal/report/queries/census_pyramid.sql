with
    -- A count that is open from a young age has no shape to draw.
    counts as (
        select *
        from fct_population
        where age_from is not null
        qualify
            coalesce(
                min(age_from) filter (age_to is null) over (
                    partition by dataset, area_id, census_date
                ),
                99
            )
            >= 40
    ),
    by_education as (
        select *
        from fct_population_education
        where age_from is not null
        -- Education for only some ages would cut the pyramid short.
        qualify
            sum(population) over (partition by dataset, area_id, census_date)
            >= 0.99
            * (
                select sum(population)
                from counts
                where
                    (counts.dataset, counts.area_id, counts.census_date) = (
                        fct_population_education.dataset,
                        fct_population_education.area_id,
                        fct_population_education.census_date
                    )
            )
    ),
    cells as (
        select *
        from by_education
        union all by name
        select *, 'total' as education
        from counts
        anti join by_education using (dataset, area_id, census_date)
    )
-- A wider group is drawn as an even spread, so that the area of a bar is its people.
select
    dataset,
    area_id,
    year(census_date) as year,
    sex,
    age_from,
    coalesce(age_to + 1, age_from + 5) as age_below,
    age_to is null as is_open,
    education,
    coalesce(min(education_rank), 7) as rank,
    round(5 * sum(population) / (age_below - age_from))::bigint as people
from cells
where sex in ('male', 'female', 'both')
group by dataset, area_id, year, sex, age_from, age_to, education
order by all
