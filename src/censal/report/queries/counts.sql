-- A sum that lacks areas, and a fifth of the people that it once had, is only a part and is not
-- drawn. With more people than that, its areas may just have merged.
create temp table partial_count as
select dataset, area_id, census_date
from fct_population
group by dataset, area_id, census_date
qualify
    bool_or(lacks_areas)
    and sum(population)
    < (1 - 1 / 5) * max(sum(population)) over (partition by dataset, area_id order by census_date)
;

create temp view shown_count as
select *
from fct_population
anti join partial_count using (dataset, area_id, census_date)
;
