-- With many areas, the page holds every other step. A bar is given to four figures.
with
    levels as (select distinct education, education_rank from fct_population_education),
    reported as (select distinct dataset, area_id as ancestor_id from fct_projection_indicator),
    runs as (
        select
            dataset,
            scenario,
            base_year,
            sum(regions) over (partition by dataset) > 1000 as is_large
        from dim_scenario
    ),
    bars as (
        select
            dataset,
            ancestor_id,
            scenario,
            year,
            sex,
            age_from,
            education,
            sum(population) as people
        from fct_projection
        join runs using (dataset, scenario)
        join area_ancestor using (dataset, area_id)
        semi join reported using (dataset, ancestor_id)
        where not is_large or (year - base_year) % 10 = 0
        group by all
    )
select
    dataset,
    ancestor_id as area_id,
    scenario,
    year,
    sex,
    age_from,
    age_from + 5 as age_below,
    education,
    coalesce(education_rank, 7) as rank,
    round(people, least(3 - floor(log10(people + 1)), 0)::integer)::bigint as people
from bars
left join levels using (education)
order by all
