-- What the adjustment does to each country's census, the latest first.
with
    countries as (select * from dim_area where area_id = country_id),
    above_countries as (select dataset, parent_id as area_id from countries),
    by_age as (
        select
            dataset,
            area_id,
            census_date,
            sum(counted) as counted,
            sum(population - counted) as change
        from fct_population_adjusted
        semi join countries using (dataset, area_id)
        anti join above_countries using (dataset, area_id)
        group by dataset, area_id, census_date, sex, age_group
    )
select
    dataset,
    area_name,
    area_level,
    year(census_date) as year,
    sum(change) as added,
    added / sum(counted) as share_added,
    (sum(abs(change)) - abs(added)) / 2 / sum(counted) as share_moved
from by_age
join countries using (dataset, area_id)
group by dataset, area_id, area_name, area_level, census_date
having sum(abs(change)) >= 0.5 and sum(counted) > 0
order by census_date desc, area_id
