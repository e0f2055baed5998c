-- With many areas, the page holds every tenth year from the last census.
with sizes as (select dataset, count(*) > 100 as is_large from charted_area group by all)
select
    dataset,
    area_id,
    year,
    kind,
    age_from as age,
    age_to is null as is_open,
    is_graduated,
    round(sum(population)) as people
from fct_population_year
join sizes using (dataset)
join (select dataset, year(last_census_date) as last_year from dim_dataset) using (dataset)
where not is_large or (year >= last_year and (year - last_year) % 10 = 0)
group by all
order by all
