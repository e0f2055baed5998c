select dataset, census_date, method, origin_id
from {{ ref("fct_transition_probability") }}
group by all
having abs(sum(probability) - 1) > 1e-9
