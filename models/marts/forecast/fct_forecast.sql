-- The forecast from the last census, by sex and five-year age, with its intervals.
with
    forecasts as (select * from {{ ref("int_forecast") }}),
    errors as (select * from {{ ref("int_forecast_error") }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    dates as ({{ census_dates(ref("int_base_total")) }}),
    closures as ({{ say_closures() }}),
    split as (
        select dataset, area_id, census_date as end_date, has_split_ages
        from {{ ref("int_base_total") }}
    ),
    areas as (select * from {{ ref("int_area") }}),
    cells as ({{ forecast_cells("forecasts", "launches") }})
select
    areas.dataset,
    area_id,
    area_name,
    area_level,
    (year(end_date) + 5 * step)::integer as year,
    coalesce(only_sex, if(is_female, 'female', 'male')) as sex,
    age_from,
    if(age_from = open_age, null, age_from + 4) as age_to,
    population,
    year(end_date)::integer as launch_year,
    age_step > 5 or has_split_ages is true as is_from_wider_groups,
    closure_warning is not null as is_unexplained,
    count_basis as basis,
    {{ interval_bounds("population", "error") }}
from cells
join launches using (launch_id)
join errors using (launch_id)
join areas using (dataset, area_no)
left join closures using (pair_id, area_id)
left join split using (dataset, area_id, end_date)
join
    dates
    on (areas.dataset, areas.calendar_id, end_date)
    = (dates.dataset, dates.calendar_id, census_date)
where step > 0
