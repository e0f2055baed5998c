select
    dataset,
    area_id,
    year(census_date) || ', by ' || replace(basis, '_', ' ') as count,
    sex,
    reason,
    round(sum(migrants)) as people,
    round(
        100
        * sum(migrants)
        / nullif(
            sum(sum(migrants)) over (partition by dataset, area_id, census_date, basis, sex), 0
        ),
        1
    ) as percent
from fct_migration_reason
group by dataset, area_id, census_date, basis, sex, reason
order by all
