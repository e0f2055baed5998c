-- The best fertility rates for each period of reproduction, averaged over its years.
with
    periods as (select * from {{ ref("int_reproduction_period") }}),
    fertility as (select * from {{ ref("int_fertility") }}),
    lenders as (select * from {{ ref("int_area_lender") }}),
    patterns as (select * from {{ ref("int_fertility_pattern") }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    -- In 2000-2005 followed by 2005-2010, the year 2005 belongs to the second.
    estimates as (
        select
            *,
            if(
                method in ('reverse_survival_0_4', 'reverse_survival_5_9'),
                'reverse_survival_0_9',
                method
            ) as family,
            last_year - (
                lead(first_year) over (
                    partition by dataset, area_id, residence, method order by first_year, last_year
                )
                is not distinct from last_year
                and last_year > first_year
            )::integer as ends,
            -- Methods that rest on the same evidence are equals, and the one that covers more
            -- years serves.
            min(preference) over (partition by evidence) as place_in_order
        from fertility
        where education = 'total' and tfr is not null and is_spare is not true
    ),
    overlapping as (
        select
            period_id,
            periods.area_id,
            lender_id,
            distance,
            estimates.residence != periods.residence as is_whole_area,
            family,
            place_in_order,
            evidence,
            schedule_id,
            tfr,
            fertility_id,
            doubt,
            least(ends, periods.last_year)
            - greatest(estimates.first_year, periods.first_year)
            + 1 as years
        from periods
        join lenders using (dataset, area_id)
        join
            estimates
            on periods.dataset = estimates.dataset
            and lender_id = estimates.area_id
            and estimates.residence in (periods.residence, 'total')
        where
            years > 0
            and {{ may_serve("distance") }}
            and coalesce(is_yardstick_of_children = (evidence = 'children'), true)
    ),
    best as (
        select period_id, lender_id, is_whole_area, family
        from overlapping
        group by period_id, lender_id, distance, is_whole_area, family, place_in_order
        qualify
            row_number() over (
                partition by period_id
                order by
                    distance,
                    is_whole_area,
                    place_in_order,
                    sum(years) desc,
                    count(*),
                    family,
                    lender_id != min(area_id)
            )
            = 1
    ),
    pieces as (
        select *, years / sum(years) over (partition by period_id) as weight
        from overlapping
        semi join best using (period_id, lender_id, is_whole_area, family)
    ),
    sources as (
        select
            period_id,
            min(family) as fertility_method,
            bool_or(evidence = 'children') as is_from_children,
            min({{ lender("lender_id", "area_id") }}) as fertility_lender_id,
            list(fertility_id order by fertility_id) as fertility_ids,
            min(doubt) as fertility_doubt
        from pieces
        group by all
    ),
    without_level as (
        select *, 'female' as sex, {{ middle_year() }} as year
        from periods
        anti join best using (period_id)
    ),
    nearest as ({{ nearest_source("without_level", "patterns", "schedule_id", any_year=true) }})
select
    period_id,
    age_from,
    sum(weight * tfr * coalesce(share_of_tfr, 0) / 5) as births_per_woman,
    sum(weight * tfr * coalesce(share_of_tfr, 0)) as relative_fertility,
    fertility_method,
    is_from_children,
    fertility_lender_id,
    fertility_ids,
    fertility_doubt
from pieces
join schedules using (schedule_id)
join sources using (period_id)
group by all
union all by name
select period_id, age_from, share_of_tfr as relative_fertility, schedule_id as pattern_id
from without_level
join nearest using (dataset, area_id, residence, sex, year)
join schedules using (schedule_id)
