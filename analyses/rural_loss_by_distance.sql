-- Over what distance does the countryside lose its people?
select distance, sum(net_rural_loss) as net_rural_loss
from {{ ref("fct_migration_stream") }}
where dataset = 'india_2011'
group by all
order by distance
