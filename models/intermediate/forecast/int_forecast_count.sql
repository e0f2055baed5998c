-- The counts that forecasts rest on, by five-year age. Further sexes, and people who are known
-- to have been left out, are spread pro rata.
with
    dates as (
        select dataset, calendar_id, unnest([start_date, end_date]) as census_date
        from {{ ref("int_census_pair") }}
        where is_for_forecast
    ),
    by_age as (select * from {{ ref("int_base_by_age") }} where residence = 'total'),
    areas as (select * from {{ ref("int_area") }}),
    totals as (select dataset, area_id, census_date, to_complete from {{ ref("int_base_total") }}),
    cells as not materialized(
        select area_no, census_date, sex, age_from, is_open, population * to_complete as population
        from by_age
        join areas using (dataset, area_id)
        semi join dates using (dataset, calendar_id, census_date)
        join totals using (dataset, area_id, census_date)
    ),
    further_sexes as (
        select
            area_no,
            census_date,
            sum(population) / sum(population) filter (sex in ('male', 'female')) as factor
        from cells
        group by all
        having factor > 1 and isfinite(factor)
    )
select
    area_no,
    census_date,
    sex = 'female' as is_female,
    age_from,
    is_open,
    population * coalesce(factor, 1) as population
from cells
left join further_sexes using (area_no, census_date)
where factor is null or sex in ('male', 'female')
