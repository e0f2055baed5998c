select dataset_id, region, age_from, share_of_tfr
from {{ ref("int_projection_region") }}
join {{ ref("int_fertility") }} using (fertility_id)
join {{ ref("int_fertility_schedule") }} using (schedule_id)
