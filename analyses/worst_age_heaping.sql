-- Where should ages be trusted least?
select area_name, whipple, myers, un_accuracy_index
from {{ ref("fct_age_quality") }}
where dataset = 'india_2011' and area_level = 1 and residence = 'total' and sex = 'both'
order by whipple desc
