-- The five-year groups that are evaluated, each with how far it stands out from those beside it.
with
    cells as not materialized({{ evaluated_cells() }}),
    groups as (
        select
            {{ census_keys() }},
            sex,
            least({{ round_down("age_from") }}, open_age)::integer as age_from,
            cells.age_from >= open_age as is_open,
            sum(population) as population
        from cells
        group by all
    )
select *, {{ bump("population", "ages") }} as bump
from groups
window ages as (partition by {{ census_keys() }}, sex order by age_from)
