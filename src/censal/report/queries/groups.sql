select
    dataset,
    band,
    year,
    area_name as "group",
    kind,
    round(population) as people,
    round(lower_80) as low,
    round(upper_80) as high
from
    (
        select *, 'All ages' as band, 0 as band_position
        from fct_population_total
        union all by name
        select *
        from fct_population_band
    )
where area_level is null
order by dataset, band_position, year, area_name
