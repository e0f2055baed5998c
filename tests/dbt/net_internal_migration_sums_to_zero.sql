select dataset, basis, census_date, duration_window
from {{ ref("fct_migration_balance") }}
where area_level = 1
group by all
having abs(sum(net_migrants)) > 1e-9 * sum(turnover)
