-- The final progression ratio of each future cohort. A slow trend rises to the national one (KC,
-- Speringer and Wurzer 2017, section 2.5).
with
    settings as (select * from {{ ref("int_projection_parameter") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    progression_trend as (select * from {{ ref("int_progression_trend") }}),
    cohorts as (
        select
            run_id,
            region,
            sex,
            education_rank,
            youngest_age,
            last_age,
            intercept,
            slope,
            national_slope,
            is_borrowed,
            ratio_by_age,
            parameters['education_trend'] as trend,
            parameters['education_convergence_years'] as convergence_years,
            if(education_rank = 6, parameters['post_secondary_cap'], 1) as cap,
            unnest(range(youngest_age - 5, -5 * steps - 1, -5))::integer as age_at_base
        from settings
        join runs using (run_id, dataset_id)
        join progression_trend using (dataset_id, region, sex)
        where step = 0
    ),
    extended as (
        select
            *,
            intercept
            + trend
            * sum(
                if(age_at_base < last_age, 5, 0) * (
                    slope
                    + greatest(national_slope - slope, 0)
                    * least((last_age - age_at_base) / convergence_years, 1)
                )
            ) over (partition by run_id, region, sex, education_rank order by age_at_base desc)
            as logit
        from cohorts
    )
select
    run_id,
    region,
    sex,
    education_rank,
    age_at_base,
    youngest_age,
    is_borrowed,
    -- The cap stops a rise, and does not undo what earlier cohorts reached.
    least(
        {{ inverse_logit("logit") }}, greatest(cap, {{ inverse_logit("intercept") }})
    ) as final_ratio,
    ratio_by_age[age_at_base] as base_ratio
from extended
