select
    dataset,
    area_id,
    year(start_date) || ' to ' || year(end_date) as period,
    method,
    age_from,
    age_from || coalesce('-' || nullif(age_to, age_from), if(age_to is null, '+', '')) as age,
    round(sum(net_average)) as net
from fct_net_migration
group by all
order by all
