-- Every verdict on a country and the faults of its parts, up to 1,000 a dataset. Countries come
-- first, and then the worst.
select *
from fct_census_diagnosis
where verdict != 'good' or not is_part
qualify
    row_number() over (
        partition by dataset
        order by is_part, verdict = 'good', severity desc, area_id, census_date, test
    )
    <= 1000
order by
    is_part,
    verdict = 'good',
    verdict != 'poor',
    round(severity, 9) desc,
    area_level,
    area_id,
    census_date desc,
    test
