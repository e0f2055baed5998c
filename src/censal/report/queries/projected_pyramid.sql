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
    round(sum(population))::bigint as people
from fct_projection
join area_ancestor using (dataset, area_id)
semi join
    (select dataset, area_id as ancestor_id from fct_projection_indicator) using (
        dataset, ancestor_id
    )
left join
    (select distinct education, education_rank from fct_population_education) using (education)
group by all
order by all
