-- What to know before comparing an area's two censuses: redrawn boundaries, people left out, and
-- ages that were split.
{% set negligible = 0.001 %}  -- of its people, whom an area may lack through its parts unremarked
with
    areas as (
        select distinct pair_id, dataset, area_id, boundary_adjustment
        from {{ ref("int_pair_area") }}
    ),
    pairs as (select * from {{ ref("int_census_pair") }}),
    totals as (select * from {{ ref("int_base_total") }} where uncounted > 0 or has_split_ages),
    marks as (
        select
            pair_id,
            area_id,
            {% for side in ["start", "end"] %}
                min(uncounted) filter (
                    census_date = {{ side }}_date
                    and (is_listed_short or to_complete > 1 + {{ negligible }})
                ) as {{ side }}_uncounted,
                min(to_complete) filter (census_date = {{ side }}_date) as {{ side }}_factor,
            {% endfor %}
            bool_or(has_split_ages) as has_split_ages
        from totals
        join pairs using (dataset)
        where census_date in (start_date, end_date)
        group by all
    )
select
    pair_id,
    area_id,
    boundary_adjustment,
    start_uncounted,
    end_uncounted,
    coalesce(start_factor, 1) as start_to_complete,
    coalesce(end_factor, 1) as end_to_complete,
    coalesce(start_uncounted, end_uncounted) is not null as has_uncounted,
    has_split_ages is true as has_split_ages
from areas
left join marks using (pair_id, area_id)
