select
    dataset,
    area_id,
    first_year || ' to ' || last_year as period,
    residence,
    round(nrr, 3) as nrr,
    round(nrr_star, 3) as nrr_star,
    migration_class
from fct_reproduction
where nrr_difference is not null
order by all
