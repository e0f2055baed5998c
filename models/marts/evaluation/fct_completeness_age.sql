-- The points behind each chosen estimate of completeness.
with
    estimates as (select * from {{ ref("int_completeness") }} where completeness is not null),
    pairs as (select * from {{ ref("int_census_pair") }}),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    sex,
    method,
    completeness,
    unnest(by_age, recursive := true),
    count_basis as basis
from estimates
join pairs using (pair_id)
join areas using (dataset, area_id)
