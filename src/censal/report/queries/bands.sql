select
    dataset,
    area_id,
    band,
    year,
    kind,
    round(population) as people,
    round(columns('^(lower|upper)_80'))
from
    (
        select *, 'All ages' as band, 0 as band_position
        from fct_population_total
        union all by name
        select *
        from fct_population_band
    )
where area_level is not null
order by dataset, area_id, band_position, year
