select
    dataset,
    area_id,
    year(census_date)::text as census,
    age_from,
    age_to,
    age_group,
    round(sum(counted))::bigint as counted,
    round(sum(population))::bigint as adjusted
from fct_population_adjusted
group by dataset, area_id, census_date, age_from, age_to, age_group
qualify bool_or(age_to = age_from + 4) over (partition by dataset, area_id, census_date)
order by all
