select
    dataset,
    area_id,
    year(census_date)::text as census,
    replace(test, '_', ' ') as test,
    verdict,
    message as finding
from fct_census_diagnosis
order by dataset, area_id, census_date, verdict = 'good', severity desc, test
