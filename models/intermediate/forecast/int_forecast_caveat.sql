-- What a reader should know of each area's forecast: what it borrows, adjusts and leaves unused.
with
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    launched as (select * from {{ ref("int_forecast_area") }}),
    areas as (select * from {{ ref("int_area") }}),
    forecasts as (select launch_id, area_no, observed_gap, shock from {{ ref("int_forecast") }}),
    intervals as (select * from {{ ref("int_forecast_interval") }}),
    pasts as (select * from {{ ref("int_forecast_past") }}),
    marks as (select * from {{ ref("int_forecast_mark") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    adjustments as (
        select pair_id as launch_id, area_id, boundary_adjustment from {{ ref("int_pair_caveat") }}
    ),
    uncounted as (select * from {{ ref("int_base_total") }} where uncounted > 0),
    split as (
        select distinct dataset, area_id, has_split_ages
        from {{ ref("int_base_total") }}
        where has_split_ages
    ),
    censuses as ({{ whole_counts() }}),
    latest as (select * from launched semi join launches using (launch_id)),
    redrawn as (
        select distinct launch_id, area_no, boundary_adjustment
        from pasts
        join latest using (launch_id, area_no)
        join adjustments using (launch_id, area_id)
        where pair_id = launch_id and (part_no != area_no or weight != 1)
    ),
    breaks as (
        select
            launch_id,
            area_no,
            max(year(end_date)) filter (is_redrawn) as redrawn_by,
            max(exceptional_years) as exceptional_years,
            bool_or(is_break and exceptional_years is null and not is_redrawn) as holds_exceptional,
            bool_or(doubted != 0 and is_launch) as is_doubted
        from marks
        join intervals using (pair_id)
        group by all
    ),
    usual as (
        select *
        from pasts
        anti join
            marks on (pasts.pair_id, pasts.area_no, true) = (marks.pair_id, marks.area_no, is_break)
    ),
    with_past as (
        select launch_id, area_id as ancestor_id
        from latest
        semi join usual using (launch_id, area_no)
    ),
    lenders as (
        select launch_id, area_no, arg_min(ancestor_id, distance) as nearest_id
        from latest
        join ancestors using (dataset, area_id)
        join with_past using (launch_id, ancestor_id)
        group by all
    ),
    -- The smallest area that holds all of a whole's people.
    wholes as (
        select launch_id, whole_no, area_name, area_level, is_country
        from latest
        join areas using (dataset, area_id, area_no)
        qualify
            {{ is_all_of("population", "max(population) over (partition by launch_id, whole_no)") }}
    ),
    no_countries as (
        select launch_id, whole_no, arg_max(area_name, area_level) as part_of_country
        from wholes
        group by all
        having not arg_max(is_country, area_level)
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
            arg_max_null(if(is_sum_of_areas, null, population), census_date) as unused_count,
            max(year(census_date)) as unused_year
        from censuses
        join launches using (dataset, calendar_id)
        where census_date > end_date
        group by all
    )
select
    launch_id,
    area_no,
    observed_gap,
    nearest_id is distinct from area_id and area_no != whole_no as is_borrowed,
    nullif(nearest_id, area_id) as lender_id,
    redrawn_by,
    exceptional_years,
    holds_exceptional is true as holds_exceptional,
    is_doubted is true as is_doubted,
    part_of_country,
    boundary_adjustment,
    added,
    unused_count,
    unused_year,
    if(abs(shock) > 0.005, 100 * (exp(shock) - 1), null) as shock_percent,
    has_countries as is_one_of_countries,
    has_remainder,
    has_split_ages is true as has_split_ages,
    has_split_ages is true
    or is_borrowed
    or boundary_adjustment is not null
    or added is not null
    or coalesce(redrawn_by::text, exceptional_years) is not null
    or coalesce(shock_percent, unused_year) is not null as is_marked
from latest
join forecasts using (launch_id, area_no)
join areas using (dataset, area_id, area_no)
left join redrawn using (launch_id, area_no)
left join breaks using (launch_id, area_no)
left join lenders using (launch_id, area_no)
left join no_countries using (launch_id, whole_no)
left join added using (dataset, area_id)
left join split using (dataset, area_id)
left join later using (dataset, area_id)
