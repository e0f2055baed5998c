-- Each region's TFR in the first step, and the pace at which it falls (KC, Speringer and Wurzer
-- 2017, section 2.1).
{% set slowest, fastest = 0.01, 0.15 %}  -- a fitted gap halves in between 70 years and under 5
with
    regions as (select * from {{ ref("int_projection_region") }}),
    estimates as (
        select *, (first_year + last_year + 1) / 2 as mid_year
        from {{ ref("int_fertility") }}
        where education = 'total' and tfr > 0 and is_spare is not true and doubt is null
    ),
    parameters as (select * from {{ ref("int_projection_parameter") }} where sex = 'female'),
    lenders as (select * from {{ ref("int_area_lender") }}),
    -- The pathway's pace is fitted to the whole's TFRs. Ages 0-4 and 5-9 are left out: the
    -- undercount of the first would pass for a fall in fertility.
    paces as (
        select
            run_id,
            region,
            - regr_slope(ln(tfr - parameters['fertility_minimum']), mid_year) as decline
        from parameters
        join regions using (dataset_id, region)
        join estimates using (dataset, residence)
        join lenders on regions.dataset = lenders.dataset and estimates.area_id = lender_id
        where
            step = 0
            and lenders.area_id = calendar_id
            and method not in ('reverse_survival_0_4', 'reverse_survival_5_9')
            and tfr > parameters['fertility_minimum'] + {{ near_minimum() }}
        group by all
        having max(mid_year) - min(mid_year) >= 5
    ),
    -- A TFR of a larger area, or of rural and urban together, is shared out as the children are.
    by_children as (
        select dataset, area_id, census_date as base_date, residence, tfr
        from estimates
        where
            method in ('reverse_survival_0_4', 'reverse_survival_0_9')
            and {{ is_usable_fertility() }}
    ),
    ratios as (
        select dataset_id, region, part.tfr / whole.tfr as to_source
        from regions
        join by_children as part using (dataset, area_id, base_date, residence)
        join estimates using (fertility_id)
        join
            by_children as whole
            on (regions.dataset, estimates.area_id, regions.base_date, estimates.residence)
            = (whole.dataset, whole.area_id, whole.base_date, whole.residence)
    )
select
    run_id,
    dataset_id,
    region,
    parameters['fertility_minimum'] as minimum,
    parameters['fertility_ultimate'] as ultimate,
    parameters['fertility_recovery_years'] as recovery,
    coalesce(
        parameters['fertility_decline_rate'],
        if(
            paces.decline is null,
            parameters['fertility_unfitted_decline_rate'],
            {{ clamp("paces.decline", slowest, fastest) }}
        )
    ) as decline_rate,
    tfr * coalesce(to_source, 1) as known_tfr,
    {{ decimal_year("base_date") }} + 2.5 - mid_year as years_to_start,
    least(known_tfr, minimum)
    + greatest(known_tfr - minimum, 0) * exp(- decline_rate * years_to_start) as start_tfr
from parameters
join regions using (dataset_id, region)
left join paces using (run_id, region)
left join ratios using (dataset_id, region)
join estimates using (fertility_id)
where step = 0
