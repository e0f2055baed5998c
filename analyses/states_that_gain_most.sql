-- Which states gained most people from the others in 2001-11?
select area_name, net_migrants, net_rate_per_100, effectiveness_percent
from {{ ref("fct_migration_balance") }}
where
    dataset = 'india_2011'
    and area_level = 1
    and basis = 'last_residence'
    and duration_window = '0-9'
order by net_migrants desc
