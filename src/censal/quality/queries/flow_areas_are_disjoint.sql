with
    named as (
        select distinct on (dataset, census_date, basis, area_id) *
        from (select dataset, file, sheet, source_row, census_date, basis, unnest([origin, destination]) as area_id from flow_cell)
        order by file, source_row
    )
select distinct on (dataset, whole.area_id) whole.*, 1 as value,
    'Flows name both ' || whole.area_id || ' and its part ' || part.area_id || ', so people may be counted twice. Keep one level of areas.' as message
from named as whole
join named as part using (dataset, census_date, basis)
semi join ancestry on ancestry.dataset = whole.dataset and ancestry.area_id = part.area_id and ancestor_id = whole.area_id
order by part.area_id
