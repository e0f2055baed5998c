-- The counts that every method uses, in the ages of their source. Unstated ages are kept, and also
-- spread pro rata. Whatever adjusts the counts does so here, and all else in this folder follows.
-- depends_on: {{ ref("int_checks_passed") }}
with counted as (select * from {{ ref("int_population") }})
select
    * exclude (is_sum_of_areas),
    if(
        age_kind = 'group', coalesce({{ with_unstated_ages() }}, population), null
    ) as population_with_unstated
from counted
