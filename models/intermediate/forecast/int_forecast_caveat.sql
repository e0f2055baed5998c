-- What a reader should know of each area's forecast: what it borrows, adjusts and leaves unused.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    launched as (select * from {{ ref("int_forecast_area") }}),
    areas as (select * from {{ ref("int_area") }}),
    redrawn as (
        select pair_id as launch_id, area_id, boundary_adjustment
        from {{ ref("int_pair_caveat") }}
        where boundary_adjustment != 'none'
    ),
    uncounted as (select * from {{ ref("int_base_total") }} where uncounted > 0),
    split as (
        select distinct dataset, area_id, has_split_ages
        from {{ ref("int_base_total") }}
        where has_split_ages
    ),
    censuses as ({{ whole_counts() }}),
    shocks as (
        select distinct pair_id as launch_id, whole_no, 100 * (exp(shock) - 1) as shock_percent
        from {{ ref("int_forecast_whole") }}
        where abs(shock) > 0.005
    ),
    added as (
        select
            dataset,
            area_id,
            list({'year':year(census_date), 'people':uncounted} order by census_date) as added
        from uncounted
        join launches using (dataset, calendar_id)
        where census_date <= end_date
        group by all
    ),
    later as (
        select
            dataset,
            area_id,
            arg_max(population, census_date) as unused_count,
            max(year(census_date)) as unused_year
        from censuses
        join launches using (dataset, calendar_id)
        where census_date > end_date
        group by all
    )
select
    launch_id,
    area_no,
    growth_gap,
    is_borrowed,
    lender_id,
    boundary_adjustment,
    added,
    unused_count,
    unused_year,
    shock_percent,
    has_countries as is_one_of_countries,
    has_remainder,
    has_split_ages is true as has_split_ages,
    has_split_ages is true
    or is_borrowed
    or boundary_adjustment is not null
    or added is not null
    or coalesce(shock_percent, unused_count) is not null as is_marked
from launched
semi join launches using (launch_id)
join areas using (dataset, area_id, area_no)
left join redrawn using (launch_id, area_id)
left join shocks using (launch_id, whole_no)
left join added using (dataset, area_id)
left join split using (dataset, area_id)
left join later using (dataset, area_id)
