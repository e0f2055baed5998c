-- When does India's population peak in each scenario?
select scenario, arg_max(year, population) as peak_year, max(population) as population
from {{ ref("fct_projection_indicator") }}
where dataset = 'india_2011' and area_level = 0
group by all
order by peak_year, scenario
