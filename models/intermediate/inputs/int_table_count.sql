-- Each table's counts over all levels of education: its stated total, or else the sum of the
-- levels.
with
    written as not materialized({{ population_cells() }}),
    cells as not materialized(select * from written where age_kind != 'subtotal'),
    stated as (
        select * exclude (education, copies, is_derived) from cells where education = 'total'
    ),
    summed as (
        select
            * exclude (education, population, place, copies, is_derived),
            sum(population) as population,
            min(place) as place
        from cells
        where education != 'total'
        group by all
    )
select *
from stated
union all by name
select *
from summed
anti join
    stated
    on
    {% for key in ["dataset", "source_table", "area_id", "census_date", "residence", "sex", "age_kind"] %}
        summed.{{ key }} = stated.{{ key }} and
    {% endfor %}
    coalesce(summed.age_from, 0) <= coalesce(stated.age_to, 999)
    and coalesce(stated.age_from, 0) <= coalesce(summed.age_to, 999)
