-- The line of the logit of each progression ratio over cohorts (KC, Speringer and Wurzer 2017,
-- section 2.5).
with
    ratios as (select * from {{ ref("int_progression_ratio") }}),
    regions as (select * from {{ ref("int_projection_region") }}),
    fits as (select *, unnest([youngest_age, early_age]) as last_age from ratios),
    -- The first transition may be over by ages 10-14, so it is also fitted one cohort earlier.
    lines as (
        select
            dataset_id,
            region,
            residence,
            sex,
            education_rank,
            youngest_age,
            last_age,
            regr_slope({{ logit("ratio") }}, last_age - age_from) as slope,
            regr_intercept({{ logit("ratio") }}, last_age - age_from) as intercept
        from fits
        where age_from between last_age and oldest_age - youngest_age + last_age
        group by all
        having count(*) >= 2
    ),
    observed as (
        select
            dataset_id,
            region,
            residence,
            sex,
            education_rank,
            map(list(age_from), list(ratio)) as ratio_by_age
        from ratios
        group by all
    ),
    national as (select * exclude (region) from lines where region = -1),
    -- A region too small for a line of its own takes the national one.
    fitted as (
        select
            dataset_id,
            regions.region,
            sex,
            education_rank,
            national.youngest_age,
            last_age,
            ratio_by_age,
            coalesce(own.slope, national.slope) as slope,
            coalesce(own.intercept, national.intercept) as intercept,
            national.slope as national_slope,
            own.slope is null as is_borrowed
        from regions
        join national using (dataset_id, residence)
        left join lines as own using (dataset_id, region, residence, sex, education_rank, last_age)
        left join observed using (dataset_id, region, residence, sex, education_rank)
    ),
    -- The earlier line is used where the usual one predicts less than ages 10-14 already have.
    judged as (
        select
            *,
            coalesce(
                bool_or(
                    last_age = youngest_age
                    and {{ inverse_logit("intercept + 5 * slope") }}
                    < ratio_by_age[youngest_age - 5]
                ) over (partition by dataset_id, region, sex, education_rank),
                false
            ) as is_early
        from fitted
    )
select * exclude (is_early)
from judged
qualify
    row_number() over (
        partition by dataset_id, region, sex, education_rank
        order by if(is_early, last_age, - last_age)
    )
    = 1
