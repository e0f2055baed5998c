-- The people whom each census is known to have left out. Those listed for an area include any
-- listed for its parts, and the rest are spread over it pro rata.
-- depends_on: {{ ref("int_checks_passed") }}
{% set census = census_keys() %}
with
    totals as (select {{ census }}, population from {{ ref("int_census") }}),
    uncounted as (select * from {{ ref("stg_uncounted") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    listed as (
        select {{ census }}, totals.population as counted, sum(uncounted.population) as people
        from uncounted
        join totals using ({{ census }})
        where counted > 0
        group by all
    ),
    nearest_above as (
        select
            listed.dataset,
            arg_min(ancestor_id, distance) as area_id,
            listed.census_date,
            listed.area_id as part_id,
            listed.people
        from listed
        join ancestors using (dataset, area_id)
        semi join
            listed as above
            on (listed.dataset, ancestor_id, listed.census_date)
            = (above.dataset, above.area_id, above.census_date)
        where distance > 0
        group by all
    ),
    remainders as (
        select
            {{ census }},
            counted,
            greatest(listed.people - coalesce(sum(nearest_above.people), 0), 0) as people
        from listed
        left join nearest_above using ({{ census }})
        group by {{ census }}, counted, listed.people
    ),
    shares as (
        select dataset, ancestor_id as area_id, census_date, people
        from remainders
        join ancestors using (dataset, area_id)
        union all
        select totals.dataset, totals.area_id, totals.census_date, people * population / counted
        from totals
        join ancestors using (dataset, area_id)
        join
            remainders
            on (totals.dataset, ancestor_id, totals.census_date)
            = (remainders.dataset, remainders.area_id, remainders.census_date)
        where distance > 0
    ),
    left_out as (select {{ census }}, nullif(sum(people), 0) as uncounted from shares group by all)
select
    {{ census }},
    uncounted,
    1 + uncounted / population as to_complete,
    listed.people is not null as is_listed_short
from left_out
join totals using ({{ census }})
left join listed using ({{ census }})
where uncounted > 0
