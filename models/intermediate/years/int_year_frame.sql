-- The counts that each calendar's yearly figures run through, and the day, sexes and open age that
-- all its years share. Those are the forecast's, or without one the last count's.
with
    censuses as (select * from {{ ref("int_base_total") }} where has_all_ages),
    dates as ({{ census_dates(ref("int_base_total")) }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    counts as (select * from {{ ref("int_base_count") }}),
    areas as (select * from {{ ref("int_area") }}),
    parameters as ({{ forecast_parameters("horizon") }}),
    usable as (
        select dates.*, launch_id, open_age, only_sex, max(census_date) over calendar as last_date
        from dates
        left join launches using (dataset, calendar_id)
        where can_be_forecast and census_date <= coalesce(end_date, census_date)
        window calendar as (partition by dataset, calendar_id)
    ),
    last_counts as (
        select
            dataset,
            calendar_id,
            {{ round_down("least(min(censuses.open_age), 100)") }} as counted_open_age,
            case
                when bool_or(has_sexes) and not bool_or(censuses.is_unsplit_by_sex)
                then null
                when count(distinct sex) = 1
                then min(sex)
                else 'both'
            end as counted_sex
        from censuses
        semi join
            usable
            on (censuses.dataset, censuses.calendar_id, censuses.census_date)
            = (usable.dataset, usable.calendar_id, last_date)
            and launch_id is null
        join counts using (dataset, area_id, census_date)
        group by all
    ),
    framed as (
        select
            * replace (
                coalesce(open_age, counted_open_age)::integer as open_age,
                coalesce(only_sex, counted_sex) as only_sex
            ),
            {{ year_on_day_of("census_date", "last_date") }} as year
        from usable
        left join last_counts using (dataset, calendar_id)
    ),
    heads as (select dataset, area_id as calendar_id, area_no as frame_no from areas)
select
    frame_no,
    dataset,
    calendar_id,
    launch_id,
    last_date,
    open_age,
    only_sex,
    list(census_date order by census_date) as count_dates,
    list(year order by census_date) as count_years,
    ceil(count_years[1])::integer as first_year,
    (year(last_date) + if(launch_id is null, 0, horizon))::integer as last_year
from framed
join heads using (dataset, calendar_id)
cross join parameters
where only_sex is not null or not is_unsplit_by_sex
group by frame_no, dataset, calendar_id, launch_id, last_date, open_age, only_sex, horizon
