select
    dataset,
    area_id,
    first_year || ' to ' || last_year as period,
    residence,
    round(tfr, 2) as tfr,
    fertility_source as source
from fct_reproduction
where tfr is not null
order by all
