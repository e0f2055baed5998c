-- How each area's cohort ratios differ from the whole's, in logs, pooled over all intervals.
with
    cohorts as (
        select * exclude (whole_no) rename(area_no as source_no, age_from as observed_age)
        from {{ ref("int_forecast_cohort") }}
    ),
    spans as (select * from {{ ref("int_forecast_span") }} where area_share > 0),
    sources as (select * exclude (growth_gap) from {{ ref("int_forecast_source") }}),
    areas as (select * from {{ ref("int_forecast_area") }} where is_smallest or has_remainder),
    base as (select * from {{ ref("int_forecast_base") }}),
    parameters as ({{ forecast_parameters("growth_brake", "lasting_gap") }}),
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
                ("own_log_ratio", "own_log_ratio", "years_back = 0"),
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
    -- A large gap that earlier intervals have too is that of a college, a barracks or the like.
    parted as (
        select
            *,
            greatest(least(latest, former), least(greatest(latest, former), 0)) as recurring,
            coalesce({{ beyond("recurring", "lasting_gap") }}, 0) as lasting
        from pooled, parameters
    ),
    -- Ten-year cohorts blur such a peak. Where they show one, the five-year ratio is the one that
    -- keeps the area's ages as they are beside the whole's.
    peaks as (
        select
            launch_id,
            area_no,
            5 as span,
            is_female,
            unnest([age_from - 5, age_from]) as age_from,
            least(abs(lasting) / lasting_gap, 1) as sureness
        from parted
        where span = 10 and lasting != 0
    ),
    sure as (select * exclude (sureness), max(sureness) as sureness from peaks group by all),
    shares as (
        select
            *,
            ln(
                (population + 1)
                / sum(population + 1) over (partition by launch_id, whole_no, is_female, age_from)
            ) as log_share
        from base
        semi join sure using (launch_id)
    ),
    profiles as (
        select
            launch_id, area_no, is_female, age_from, log_share - lag(log_share) over ages as keeping
        from shares
        window ages as (partition by launch_id, area_no, is_female order by age_from)
        qualify lead(age_from) over ages is not null
    )
select
    launch_id,
    area_no,
    whole_no,
    span,
    is_female,
    age_from,
    growth_gap + pattern - lasting as fading_gap,
    lasting + coalesce(sureness * (keeping - pattern), 0) as lasting_gap,
    own_log_ratio
from parted
left join sure using (launch_id, area_no, span, is_female, age_from)
left join profiles using (launch_id, area_no, is_female, age_from)
