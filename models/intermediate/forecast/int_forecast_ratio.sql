-- Each area's ratios before damping. A span of 5 or 10 leads from the cohort that many years
-- before,
-- and a span of 0 from the mothers. The forecast's are relative to the whole, and pooled over all
-- intervals. Hamilton and Perry's are the area's own of the last one.
with
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    cohorts as (
        select * exclude (whole_no) rename(area_no as source_no, age_from as observed_age)
        from {{ ref("int_forecast_cohort") }}
    ),
    spans as (select * from {{ ref("int_forecast_span") }} where area_share > 0),
    sources as (select * exclude (growth_gap) from {{ ref("int_forecast_source") }}),
    areas as (select * from {{ ref("int_forecast_area") }} where is_smallest or has_remainder),
    base as (select * from {{ ref("int_forecast_base") }}),
    mothers as (select * from {{ ref("int_forecast_mother") }}),
    parameters as (
        {{ forecast_parameters("growth_brake", "added_people", "lasting_gap", "passing_limit") }}
    ),
    tested as (select distinct pair_id as launch_id from intervals where not is_launch),
    braked as (
        select
            launch_id,
            area_no,
            whole_no,
            growth_gap / (1 + growth_brake * abs(growth_gap)) as growth_gap
        from areas, parameters
    ),
    pooled as (
        select
            launch_id,
            area_no,
            whole_no,
            span,
            is_female,
            age_from,
            span * min(braked.growth_gap) / 5 as growth_gap,
            {% for value, name, where in [
                ("pattern_gap", "pattern", "true"),
                ("pattern_gap", "latest", "years_back = 0"),
                ("pattern_gap", "former", "years_back > 0"),
                ("own_log_ratio", "own", "years_back = 0"),
            ] %}
                span
                * sum(weight * area_share * {{ value }} / years) filter ({{ where }})
                / sum(weight * area_share) filter ({{ where }}) as {{ name }},
            {% endfor %}
        from sources
        join braked using (launch_id, area_no)
        join spans using (launch_id, pair_id)
        join cohorts using (pair_id, source_no, observed_age)
        group by launch_id, area_no, whole_no, span, is_female, age_from
    ),
    -- A large gap that earlier intervals show too is that of a college, a barracks or the like.
    parted as (
        select
            *,
            coalesce(list_median([latest, coalesce(former, latest), 0]), 0) as shared_gap,
            {{ beyond("shared_gap", "lasting_gap") }} as lasting,
            pattern - lasting as passing
        from pooled, parameters
    ),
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
                (sum(children) over (partition by launch_id, method, area_no, age_from) + added_people)
                / (coalesce(expected, 0) + added_people)
            ) as child_gap,
            least(child_gap + passing_limit, 0) as lasting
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
    exp(growth_gap + passing) as ratio,
    exp(lasting) as lasting_ratio
from parted
union all
select launch_id, 'hamilton_perry', area_no, whole_no, span, is_female, age_from, exp(own), 1
from pooled
semi join tested using (launch_id)
where own is not null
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
