with
    totals as (select * from {{ ref("fct_forecast_total") }}),
    areas as (select * from {{ ref("int_area") }}),
    of_parts as (
        select dataset, parent_id as area_id, year, sum(population) as in_parts
        from totals
        join areas using (dataset, area_id)
        where area_id != calendar_id
        group by all
    )
select dataset, area_id, year
from totals
left join of_parts using (dataset, area_id, year)
where
    (lower_95 >= 0 and isfinite(upper_95)) is not true
    or (
        abs(population - in_parts) > 1e-6 * population
        and coalesce(caveat, '') not like '%none of its areas%'
    )
union all
select dataset, area_id, year
from {{ ref("fct_forecast") }}
where (population >= 0) is not true
