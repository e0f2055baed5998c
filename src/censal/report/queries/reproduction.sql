select
    dataset,
    area_id,
    first_year || ' to ' || last_year as period,
    residence,
    round(nrr, 3) as nrr,
    round(nrr_star, 3) as nrr_star,
    migration_class
from fct_reproduction
where least(nrr, nrr_star) >= 0.001 and nrr_difference is not null
order by all
