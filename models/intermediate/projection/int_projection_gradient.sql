with
    regions as (
        select *, 'female' as sex, year(base_date) as year from {{ ref("int_projection_region") }}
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
        from {{ ref("int_fertility") }}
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
        from {{ ref("reference_fertility") }}
        join {{ ref("int_area") }} on area_level = 0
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
        join {{ ref("education_levels") }} using (label)
        where education_rank is not null
        group by dataset, area_id, residence, first_year, last_year, is_reference, education_rank
    ),
    -- A level with no figure takes the nearest level's.
    levels as (
        select
            gradient_id,
            level::integer as education_rank,
            arg_min(tfr, (abs(education_rank - level), education_rank)) as tfr,
            if(
                bool_or(is_reference),
                'the SRS gradient of India',
                'the gradient of ' || min(area_id)
            ) as gradient_source
        from gradients, range(1, 7) as ranks(level)
        group by all
    ),
    chosen as (
        select dataset_id, region, education_rank, tfr, gradient_source
        from regions
        join
            ({{ nearest_source("regions", "gradients", "gradient_id", any_year=true) }}) using (
                dataset, area_id, residence
            )
        join levels using (gradient_id)
    ),
    means as (
        select dataset_id, region, sum(share_of_tfr * share * tfr) as mean_tfr
        from {{ ref("int_projection_education") }}
        join {{ ref("int_projection_age_pattern") }} using (dataset_id, region, age_from)
        join chosen using (dataset_id, region, education_rank)
        where sex = 'female'
        group by all
    )
select dataset_id, region, education_rank, tfr / mean_tfr as relative_tfr, gradient_source
from chosen
join means using (dataset_id, region)
