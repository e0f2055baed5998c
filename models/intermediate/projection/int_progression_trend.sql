with
    -- Region -1 is the whole dataset.
    cells as (
        select
            dataset_id,
            unnest([region, -1]) as region,
            residence,
            sex,
            age_from,
            education_rank,
            population
        from {{ ref("int_projection_base") }}
        join {{ ref("int_projection_region") }} using (dataset_id, region)
        where
            age_from between 5 and 45
            and dataset_id in (select dataset_id from {{ ref("int_projection_education") }})
    ),
    ratios as (
        select
            dataset_id,
            region,
            residence,
            sex,
            age_from,
            levels.education_rank,
            youngest_age,
            oldest_age,
            early_age,
            coalesce(sum(population) filter (cells.education_rank >= levels.education_rank), 0)
            / nullif(sum(population), 0) as ratio
        from cells
        join
            {{ ref("education_transitions") }} as levels
            on cells.education_rank >= levels.education_rank - 1
        group by all
        having ratio is not null
    ),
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
        from (select *, unnest([youngest_age, early_age]) as last_age from ratios)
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
    national as (select * from lines where region = -1),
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
        from {{ ref("int_projection_region") }} as regions
        join (select * exclude (region) from national) as national using (dataset_id, residence)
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
