-- Which states would shrink without migration?
select area_name, nrr, 100 * intrinsic_rate as intrinsic_rate_percent
from {{ ref("fct_reproduction") }}
where dataset = 'india_2011' and area_level = 1 and residence = 'total' and nrr < 1
order by nrr
