-- The factor by which Arriaga's formula smooths each five-year group. Empty unless it is switched
-- on.
with
    counts as (
        select *
        from {{ ref("int_base_count") }}
        where {{ choice("age_smoothing", ["none", "arriaga"]) == "arriaga" }}
    ),
    age_groups as ({{ five_year_groups("counts") }}),
    groups as (
        select dataset, area_id, census_date, sex, age_from, sum(population) as population
        from age_groups
        where age_to = age_from + 4
        group by all
    ),
    decades as (
        select
            dataset,
            area_id,
            census_date,
            sex,
            divide(age_from, 10) as decade,
            sum(population) as total,
            min(population) as smaller,
            arg_max(population, age_from) as older_half
        from groups
        group by all
        having count(*) = 2
    ),
    -- Each ten-year total is kept, and split by a parabola through it and its neighbours.
    split as (
        select
            *,
            case
                when lag(total) over ages is null
                then (8 * total + 5 * lead(total) over ages - lead(total, 2) over ages) / 24
                when lead(total) over ages is null
                then total - (8 * total + 5 * lag(total) over ages - lag(total, 2) over ages) / 24
                else (11 * total - lag(total) over ages + 2 * lead(total) over ages) / 24
            end as smoothed_older_half
        from decades
        window ages as (partition by dataset, area_id, census_date, sex order by decade)
    )
select
    dataset,
    area_id,
    census_date,
    sex,
    unnest([10 * decade, 10 * decade + 5]) as age_from,
    unnest(
        [(total - smoothed_older_half) / (total - older_half), smoothed_older_half / older_half]
    ) as factor
from split
where smaller > 0 and smoothed_older_half between 0 and total
