-- Each assumed TFR or life expectancy, with the regions that are to have it together. They are
-- scaled or shifted alike, and so keep their differences. Those with a more specific figure are
-- not free to move.
with
    covering as (select * from {{ ref("int_assumption_choice") }} where combines = 'scaled'),
    paths as (select * from {{ ref("int_assumption_path") }}),
    by_step as (
        select run_id, path_id, list(value order by step) as by_step from paths group by all
    )
select
    run_id,
    parameter,
    path_id,
    depth,
    sex,
    by_step,
    list(region order by region) as covered,
    coalesce(list(region order by region) filter (is_chosen), []) as free
from covering
join by_step using (run_id, path_id)
group by all
