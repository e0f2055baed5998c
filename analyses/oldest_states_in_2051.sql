-- Which large states will have the most old people for each of working age?
select area_name, old_age_dependency_per_100, median_age
from {{ ref("fct_projection_indicator") }}
where
    dataset = 'india_2011'
    and area_level = 1
    and scenario = 'baseline'
    and year = 2051
    and population > 1e7
order by old_age_dependency_per_100 desc
