-- The children per woman of each launch and whole, which is about its TFR, and the part of its
-- last five years' change that is still to come.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_launch),
    base as (select * from {{ ref("int_forecast_base") }}),
    counts as (select * from {{ ref("int_forecast_count") }}),
    areas as (select * from {{ ref("int_forecast_area") }}),
    mothers as (select * from {{ ref("int_forecast_mother") }} where method = 'forecast'),
    world as (
        select value as momentum from {{ ref("world_pathways") }} where coefficient = 'momentum'
    ),
    largest as (
        select launch_id, whole_no, arg_max(area_no, (population, parent_no is null)) as area_no
        from areas
        group by all
    ),
    cells as (
        select launch_id, whole_no, false as is_earlier, is_female, age_from, population
        from base
        union all
        select launch_id, whole_no, true, is_female or only_sex is not null, age_from, population
        from launches
        join largest using (launch_id)
        join counts using (area_no)
        where census_date = start_date
    ),
    ratios as (
        select
            launch_id,
            whole_no,
            is_earlier,
            nullif(sum(population) filter (age_from = 0), 0) as children,
            children / nullif(sum(weight * population) filter (is_female), 0) as per_woman,
            sum(population) filter (age_from = 0 and is_female) / children as girls
        from cells
        left join mothers using (age_from)
        group by launch_id, whole_no, is_earlier
    )
select
    later.launch_id,
    later.whole_no,
    coalesce(later.per_woman, 0) as per_woman,
    coalesce(later.girls, 0.5) as girls,
    -- No country's fertility has moved faster than this for long, so more is chance or error.
    momentum * least(
        greatest(
            coalesce(5 * {{ growth_rate("earlier.per_woman", "later.per_woman", "years") }}, 0),
            -0.3
        ),
        0.3
    ) as change_to_come
from ratios as later
join launches using (launch_id)
left join
    ratios as earlier
    on (later.launch_id, later.whole_no) = (earlier.launch_id, earlier.whole_no)
    and earlier.is_earlier
cross join world
where not later.is_earlier
