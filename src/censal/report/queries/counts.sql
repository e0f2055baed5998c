-- The counts that are drawn. A sum that lacks areas, and a fifth of the people that it once had, is
-- only a part. With more people than that, its areas may just have merged.
create temp view shown_count as
with
    parts as (
        select dataset, area_id, census_date
        from fct_population
        group by dataset, area_id, census_date
        qualify
            bool_or(lacks_areas)
            and sum(population)
            < (1 - 1 / 5) * max(sum(population)) over (
                partition by dataset, area_id order by census_date
            )
    )
select *
from fct_population
anti join parts using (dataset, area_id, census_date)
