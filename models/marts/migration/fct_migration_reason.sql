-- Migrants' reasons, summed into every area that their destination lies in.
with
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    areas as (select * from {{ ref("int_area") }}),
    flows as ({{ best_flows("list_contains(splits, 'reason')", ["sex", "duration"]) }}),
    reasons as (
        select
            flows.dataset,
            ancestor_id as area_id,
            basis,
            census_date,
            flows.distance,
            sex,
            duration,
            reason,
            source_table,
            sum(migrants) as migrants
        from flows
        join ancestors as above on flows.dataset = above.dataset and destination_id = above.area_id
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    basis,
    census_date,
    distance,
    sex,
    duration,
    reason,
    migrants,
    migrants / nullif(
        sum(migrants) over (
            partition by dataset, area_id, basis, census_date, distance, sex, duration
        ),
        0
    ) as share_of_reasons,
    source_table
from reasons
join areas using (dataset, area_id)
