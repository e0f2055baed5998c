-- The forecast of each area that has parts, as their sum.
with
    results as (select * rename(area_no as part_no) from {{ ref("int_forecast") }}),
    areas as (select * from {{ ref("int_forecast_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    parts as (
        select areas.launch_id, areas.area_no as part_no, whole.area_no
        from areas
        join ancestors using (dataset, area_id)
        join areas as whole on areas.launch_id = whole.launch_id and ancestor_id = whole.area_id
        where not whole.is_smallest
    )
select launch_id, method, step, area_no, is_female, age_from, sum(population) as population
from results
join parts using (launch_id, part_no)
group by all
