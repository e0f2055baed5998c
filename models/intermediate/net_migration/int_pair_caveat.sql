-- What to know before comparing an area's two censuses: redrawn boundaries, and people left out.
with
    areas as (
        select distinct pair_id, area_id, boundary_adjustment from {{ ref("int_pair_area") }}
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    totals as (select * from {{ ref("int_base_total") }} where listed_uncounted is not null),
    left_out as (
        select
            pair_id,
            area_id,
            min(listed_uncounted) filter (census_date = start_date) as start_uncounted,
            min(listed_uncounted) filter (census_date = end_date) as end_uncounted
        from totals
        join pairs using (dataset)
        group by all
    )
select *, coalesce(start_uncounted, end_uncounted) is not null as has_uncounted
from areas
left join left_out using (pair_id, area_id)
