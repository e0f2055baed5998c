-- Each area's ratios before damping. A span of 5 or 10 leads from the cohort that many years
-- before, and a span of 0 from the mothers. The forecast's are relative to the whole. Hamilton and
-- Perry's are the area's own of the last interval.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    gaps as (select * from {{ ref("int_forecast_gap") }}),
    base as (select * from {{ ref("int_forecast_base") }}),
    mothers as (select * from {{ ref("int_forecast_mother") }}),
    parameters as ({{ forecast_parameters("added_people", "lasting_gap") }}),
    tested as (select distinct pair_id as launch_id from intervals where not is_launch),
    women as (
        select
            launch_id,
            area_no,
            whole_no,
            method,
            child_age as age_from,
            sum(weight * population) as women
        from base
        join mothers using (age_from)
        where is_female
        group by all
    ),
    children as (
        select
            launch_id,
            area_no,
            women.whole_no,
            method,
            age_from,
            women,
            is_female,
            coalesce(population, 0) as children
        from women
        cross join unnest([false, true]) as sexes(is_female)
        left join base using (launch_id, area_no, age_from, is_female)
    ),
    expected as (
        select
            *, women * sum(children) over whole / nullif(sum(women) over whole, 0) * 2 as expected
        from children
        window whole as (partition by launch_id, whole_no, method, age_from)
    ),
    child_gaps as (
        select
            *,
            ln(
                (
                    sum(children) over (partition by launch_id, method, area_no, age_from)
                    + added_people
                )
                / (coalesce(expected, 0) + added_people)
            ) as child_gap,
            -- Students have few children, however long one waits.
            least(child_gap + lasting_gap, 0) as lasting
        from expected, parameters
    )
select
    launch_id,
    'forecast' as method,
    area_no,
    whole_no,
    span,
    is_female,
    age_from,
    exp(fading_gap) as ratio,
    exp(lasting_gap) as lasting_ratio
from gaps
union all
select
    launch_id, 'hamilton_perry', area_no, whole_no, span, is_female, age_from, exp(own_log_ratio), 1
from gaps
semi join tested using (launch_id)
where own_log_ratio is not null
union all
select
    launch_id,
    method,
    area_no,
    whole_no,
    0,
    is_female,
    age_from,
    if(method = 'forecast', exp(child_gap - lasting), coalesce(children / nullif(women, 0), 0)),
    if(method = 'forecast', exp(lasting), 1)
from child_gaps
