-- Which of Pakistan's provinces gained between 2017 and 2023, relative to the whole?
select area_name, net_rate_per_100, net_average, caveat
from {{ ref("fct_net_migration_total") }}
where dataset = 'pakistan_2017_2023' and area_level = 1 and method = 'census'
order by net_rate_per_100 desc
