-- The weight of each age of women as mothers of each age of children. The forecast has the world's
-- pattern of fertility. Hamilton and Perry take women aged 15-44, and 20-49 for children aged 5-9.
select 'forecast' as method, 0 as child_age, age_from::integer as age_from, value::double as weight
from {{ ref("world_pathways") }}
where coefficient = 'today'
union all
select 'hamilton_perry', child_age::integer, (age + child_age)::integer, 1
from range(0, 10, 5) as children(child_age), range(15, 45, 5) as women(age)
