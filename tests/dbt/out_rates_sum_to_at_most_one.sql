select dataset, census_date, origin_id, origin_residence, sex, age_from
from {{ ref("fct_migration_rate") }}
group by all
having sum(rate_per_5_years) > 1 + 1e-9 or min(rate_per_5_years) < 0
