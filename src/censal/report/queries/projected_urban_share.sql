select dataset, area_id, scenario, year, round(100 * urban_share, 2) as value, published
from fct_projection_indicator
left join
    (select * from rpt_replication where measure = 'urban_percent') using (dataset, area_id, year)
where urban_share is not null
order by all
