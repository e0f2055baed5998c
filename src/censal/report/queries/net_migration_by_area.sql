select
    dataset,
    area_id,
    year(start_date) || ' to ' || year(end_date) as period,
    method,
    round(net_rate_per_100, 2) as rate,
    round(net_average) as net
from fct_net_migration_total
where method != 'census' or area_level > 0
order by all
