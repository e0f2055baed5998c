select
    dataset,
    year(census_date) || ', by ' || replace(basis, '_', ' ') as count,
    replace(stream, '_', ' to ') as stream,
    replace(distance, '_', '-') as distance,
    round(sum(migrants)) as migrants
from fct_migration_stream
group by all
order by all
