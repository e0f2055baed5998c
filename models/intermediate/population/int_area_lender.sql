select dataset, area_id, ancestor_id as lender_id, distance
from {{ ref("int_area_ancestor") }}
union all
select dataset, parent_id, min(area_id), 1
from {{ ref("int_area") }}
where area_level = 1
group by dataset, parent_id
having count(*) = 1
