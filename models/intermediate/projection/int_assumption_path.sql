-- The value of each assumption at the start of each step: interpolated between the years given,
-- and held before and after them.
with
    runs as (select * from {{ ref("int_projection_run") }}),
    assumptions as (select * from {{ ref("int_assumption") }}),
    points as (
        select
            run_id,
            path_id,
            coalesce(year - year(base_date), years_from_base, 0) as offset_years,
            value,
            steps
        from runs
        join assumptions using (dataset, scenario)
    ),
    point_steps as (select *, unnest(range(steps)) as step from points),
    neighbours as (
        select
            run_id,
            path_id,
            step,
            max(offset_years) filter (offset_years <= 5 * step) as year_before,
            arg_max(value, offset_years) filter (offset_years <= 5 * step) as value_before,
            min(offset_years) filter (offset_years > 5 * step) as year_after,
            arg_min(value, offset_years) filter (offset_years > 5 * step) as value_after
        from point_steps
        group by all
    )
select
    run_id,
    path_id,
    step,
    coalesce(
        value_before
        + (value_after - value_before) * (5 * step - year_before) / (year_after - year_before),
        value_before,
        value_after
    ) as value
from neighbours
