-- Each level of education's TFR relative to its region's, so that they average to it.
with
    regions as (
        select *, 'female' as sex, year(base_date) as year from {{ ref("int_projection_region") }}
    ),
    estimates as (select * from {{ ref("int_fertility") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    education_levels as (select * from {{ ref("education_levels") }}),
    projection_education as (select * from {{ ref("int_projection_education") }}),
    schedules as (
        select schedule_id, age_from, share_of_tfr from {{ ref("int_fertility_schedule") }}
    ),
    figures as (
        select
            dataset,
            area_id,
            residence,
            first_year,
            last_year,
            false as is_reference,
            education as label,
            tfr
        from estimates
        union all
        select
            dataset,
            area_id,
            residence,
            min(first_year) over (),
            max(last_year) over (),
            true,
            category,
            value
        from reference_fertility
        join areas on area_level = 0
        where measure = 'education_gradient'
    ),
    gradients as (
        select
            dense_rank() over (
                order by dataset, area_id, residence, first_year, last_year, is_reference
            ) as gradient_id,
            dataset,
            area_id,
            residence,
            'female' as sex,
            first_year,
            last_year,
            is_reference,
            1 as preference,
            education_rank,
            avg(tfr) as tfr
        from figures
        join education_levels using (label)
        where education_rank is not null
        group by dataset, area_id, residence, first_year, last_year, is_reference, education_rank
    ),
    -- A level with no figure takes the nearest level's.
    levels as (
        select
            gradient_id,
            level::integer as education_rank,
            arg_min(tfr, (abs(education_rank - level), education_rank)) as tfr,
            bool_or(is_reference) as is_reference_gradient,
            min(area_id) as gradient_area_id
        from gradients, range(1, 7) as ranks(level)
        group by all
    ),
    nearest as (
        {{ nearest_source("regions", "gradients", "gradient_id", any_year=true, has_doubts=false) }}
    ),
    chosen as (
        select
            dataset_id,
            region,
            schedule_id,
            education_rank,
            tfr,
            is_reference_gradient,
            gradient_area_id
        from regions
        join nearest using (dataset, area_id, residence)
        join levels using (gradient_id)
    ),
    means as (
        select dataset_id, region, sum(share_of_tfr * share * tfr) as mean_tfr
        from projection_education
        join chosen using (dataset_id, region, education_rank)
        join schedules using (schedule_id, age_from)
        where sex = 'female'
        group by all
    )
select
    dataset_id,
    region,
    education_rank,
    tfr / mean_tfr as relative_tfr,
    is_reference_gradient,
    gradient_area_id
from chosen
join means using (dataset_id, region)
