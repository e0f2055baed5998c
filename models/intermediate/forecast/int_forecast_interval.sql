-- The intervals behind each launch: the one that ends at it, the one before that, and so on back.
-- A launch is known by the pair_id of its own interval.
with recursive
    pairs as (select * from {{ ref("int_census_pair") }} where is_for_forecast),
    counts as (select * from {{ ref("int_forecast_count") }}),
    areas as (select * from {{ ref("int_area") }}),
    base as (select * from {{ ref("int_base_count") }}),
    sexes as (
        select distinct dataset, calendar_id, census_date, sex
        from base
        join areas using (dataset, area_id)
    ),
    top_ages as (
        select
            dataset,
            calendar_id,
            census_date,
            coalesce(min(age_from) filter (is_open), max(age_from)) as open_age
        from counts
        join areas using (area_no)
        group by all
    ),
    described as (
        select
            pair_id,
            dataset,
            calendar_id,
            start_date,
            end_date,
            {{ snapped_years("interval_years") }} as years,
            min(open_age) as open_age,
            case
                when is_unsplit_by_sex
                then 'both'
                when count(distinct sex) = 1
                then min(sex)
                when count(distinct(census_date, sex)) filter (sex in ('male', 'female')) < 4
                then 'both'
            end as only_sex
        from pairs
        join top_ages using (dataset, calendar_id)
        join sexes using (dataset, calendar_id, census_date)
        where census_date in (start_date, end_date)
        group by
            pair_id, dataset, calendar_id, start_date, end_date, interval_years, is_unsplit_by_sex
        having min(open_age) >= greatest(50, years + 15)
    ),
    -- Dates under 3.5 years apart say little of five-year cohorts. They serve only for want of
    -- others.
    intervals as (
        select *, end_date = max(end_date) over (partition by dataset, calendar_id) as is_latest
        from described
        qualify years >= 3.5 or is_latest
    ),
    chains as (
        select pair_id as launch_id, 0::double as years_back, *
        from intervals
        union all
        select launch_id, years_back + chains.years, earlier.*
        from chains
        join
            intervals as earlier
            on (chains.dataset, chains.calendar_id, chains.start_date)
            = (earlier.dataset, earlier.calendar_id, earlier.end_date)
    )
select * exclude (is_latest), launch_id = pair_id as is_launch, is_launch and is_latest as is_latest
from chains
