-- The supplied survival ratios on the cohorts' ages. An area without any takes the nearest
-- lender's.
with
    ratios as (select * from {{ ref("int_survival_given_ratio") }}),
    series as (select distinct pair_id, area_id, sex from {{ ref("int_cohort") }}),
    cohort_ages as (select * from {{ ref("int_cohort_age") }}),
    counts as (select * from {{ ref("int_base_count") }}),
    areas as (select * from {{ ref("int_area") }}),
    lenders as (select * from {{ ref("int_area_lender") }}),
    cohorts as (
        select
            pair_id,
            dataset,
            calendar_id,
            area_id,
            sex,
            cohort_years,
            start_date,
            ages.age_from,
            ages.age_to,
            bool_or(
                ages.age_from > ratio_from
                and (ratio_to is null or (ages.age_from <= ratio_to and age_step_years > 1))
            )
            is true as continues_group
        from ratios
        join cohort_ages as ages using (pair_id)
        where not is_child_estimate
        group by all
    ),
    pooled as (
        select
            *,
            max(age_from) filter (not continues_group) over (
                partition by pair_id, area_id, sex order by age_from
            ) as pooled_from
        from cohorts
    ),
    weights as (
        select
            dataset,
            calendar_id,
            census_date as start_date,
            sex as cell_sex,
            age_from as cell_from,
            age_to as cell_to,
            sum(population) + 1e-9 as weight
        from counts
        join areas using (dataset, area_id)
        where area_id = calendar_id and age_kind = 'group'
        group by all
    ),
    averaged as (
        select
            pooled.pair_id,
            pooled.dataset,
            pooled.area_id as lender_id,
            pooled.sex as ratio_sex,
            pooled_from,
            list(distinct age_from) as cohorts,
            sum(weight * survival_ratio) / sum(weight) as survival_ratio
        from pooled
        join weights using (dataset, calendar_id, start_date)
        left join
            ratios
            on (ratios.pair_id, ratios.area_id, ratios.sex)
            = (pooled.pair_id, pooled.area_id, pooled.sex)
            and cell_from + pooled.cohort_years >= ratio_from
            and coalesce(cell_to + pooled.cohort_years, 999) <= coalesce(ratio_to, 999)
        where
            cell_from + pooled.cohort_years between age_from and coalesce(age_to, 999)
            and (pooled.sex in (cell_sex, 'both') or cell_sex = 'both')
        group by all
        having count(ratios.survival_ratio) = count(*)
    ),
    lending as (select distinct pair_id, dataset, lender_id, ratio_sex from averaged),
    nearest as (
        select pair_id, area_id, sex, lender_id, ratio_sex
        from series
        join lending using (pair_id)
        join lenders using (dataset, area_id, lender_id)
        where ratio_sex in (sex, 'both')
        qualify
            row_number() over (
                partition by pair_id, area_id, sex order by distance, ratio_sex != sex
            )
            = 1
    )
select
    pair_id,
    area_id,
    sex,
    unnest(cohorts) as age_from,
    pooled_from,
    survival_ratio,
    {{ lender("lender_id", "area_id") }} as lender_id
from nearest
join averaged using (pair_id, lender_id, ratio_sex)
