-- Why do women and men move between states?
select sex, reason, share_of_reasons
from {{ ref("fct_migration_reason") }}
where dataset = 'india_2011' and area_level = 0 and distance = 'inter_state'
order by sex, share_of_reasons desc
