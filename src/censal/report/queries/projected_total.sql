select dataset, area_id, scenario, year, round(population) as value, 1000 * published as published
from fct_projection_indicator
left join
    (select * from rpt_replication where measure = 'population_thousands') using (
        dataset, area_id, year
    )
order by all
