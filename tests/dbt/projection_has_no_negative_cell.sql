select * from {{ ref("fct_projection") }} where population < 0 or not isfinite(population)
