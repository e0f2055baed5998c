-- A series that was left out leaves a gap in its area and in every area above it. None of them may
-- be taken as the sum of what remains.
select distinct dataset, ancestor_id as area_id, input_table, census_date, last_year
from {{ ref("stg_left_out") }}
join {{ ref("int_area_ancestor") }} using (dataset, area_id)
