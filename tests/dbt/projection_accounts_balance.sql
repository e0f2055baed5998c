-- Every region and step: start + births - deaths + net moves = end.
select *
from {{ ref("fct_projection_component") }}
where
    not abs(
        start_population
        + births
        - deaths
        + in_migrants
        - out_migrants
        + international_migrants
        + reclassified
        - end_population
    )
    <= 1e-9 * (start_population + end_population) + 1e-6
