with
    estimates as (
        select
            *,
            unnest(['census', 'life_table', 'given']) as method,
            unnest([net_by_census, net_by_life_table, net_by_given]) as indirect_net
        from fct_migration_balance
        where basis = 'last_residence' and area_level > 0 and population > 0
    )
select
    dataset,
    area_id,
    year(census_date)::text as census,
    method,
    round(net_rate_per_100, 2) as counted,
    round(100 * indirect_net / population, 2) as indirect
from estimates
where indirect_net is not null
order by all
