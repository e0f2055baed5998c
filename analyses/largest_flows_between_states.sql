-- Which were India's largest flows between states?
select origin_name, destination_name, sum(migrants) as migrants
from {{ ref("fct_migration_flow") }}
where dataset = 'india_2011' and basis = 'last_residence' and distance = 'inter_state'
group by all
order by migrants desc
limit 10
