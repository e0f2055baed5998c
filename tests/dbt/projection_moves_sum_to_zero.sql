select dataset, scenario, year
from {{ ref("fct_projection_component") }}
group by all
having
    greatest(abs(sum(in_migrants - out_migrants)), abs(sum(reclassified)))
    > 1e-10 * sum(start_population) + 1e-6
