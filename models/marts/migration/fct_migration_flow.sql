-- Counted migrants by origin and destination, each once.
with flows as (select * from {{ ref("int_flow") }}), areas as (select * from {{ ref("int_area") }})
select
    flows.dataset,
    area_id,
    area_name,
    area_level,
    basis,
    census_date,
    origin_id,
    origin_name,
    origin_residence,
    destination_id,
    destination_name,
    destination_residence,
    distance,
    sex,
    duration,
    duration_from,
    duration_to,
    migrants,
    source_table
from flows
left join areas on flows.dataset = areas.dataset and destination_id = area_id
