-- Where no flows can be used: the log of the ratio by which migration changes each region's
-- cohorts in five years. It is the forecast's estimate of the area's gap to its country, less what
-- the region's own mortality explains, and with the moves between rural and urban.
{% set end_age = 80 %}  -- from here the gap is mostly misstated ages and deaths
{% set largest_log_ratio = 1 %}  -- a cohort at most nearly triples in a step
with
    forecasts as (
        select launch_id, area_no, cohort_gaps, greatest(carried_gap, 0) as area_gain
        from {{ ref("int_forecast") }}
    ),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    projection_region as (select * from {{ ref("int_projection_region") }}),
    flows as (select * from {{ ref("int_projection_migration") }}),
    base as (select * from {{ ref("int_projection_base") }}),
    lived as (select * from {{ ref("int_life_table_group") }}),
    urban_gaps as (select * from {{ ref("int_projection_urban_gap") }}),
    areas as (select dataset, area_id, area_no, country_no from {{ ref("int_area") }}),
    regions as (
        select *
        from projection_region
        join areas using (dataset, area_id)
        join launches using (dataset, calendar_id)
        left join urban_gaps using (dataset_id, country_no)
        anti join flows using (dataset_id)
        qualify count(distinct area_id) over (partition by country_no) > 1 or urban_gap is not null
    ),
    survival as (
        select
            life_table_id,
            age as age_from,
            ln((years + 1e-12) / (lag(years) over ages + 1e-12)) as log_survival
        from lived
        window ages as (partition by life_table_id order by age)
    ),
    cohorts as (
        select dataset_id, region, sex, age_from + 5 as age_from, sum(population) + 1e-9 as people
        from base
        where age_from + 5 < {{ end_age }}
        group by all
    ),
    -- The list of gaps runs by sex and then age, from the cohort that reaches 5-9.
    gaps as (
        select
            *,
            if(sex = 'male', male_table_id, female_table_id) as life_table_id,
            cohort_gaps[
                if(sex = 'female' and only_sex is null, divide(open_age, 5), 0)
                + divide(least(age_from, open_age), 5)
            ] as area_gap
        from regions
        join cohorts using (dataset_id, region)
        left join forecasts using (launch_id, area_no)
    ),
    ratios as (
        select
            *,
            log_survival
            - sum(people * log_survival) over country / sum(people) over country as by_mortality,
            (residence = 'urban')::integer
            - sum(people * (residence = 'urban')::integer) over area
            / sum(people) over area as beyond_urban_share,
            coalesce(
                area_gap + coalesce(urban_gap, 0) * beyond_urban_share - by_mortality, 0
            ) as unlimited
        from gaps
        join survival using (life_table_id, age_from)
        window
            country as (partition by dataset_id, country_no, sex, age_from),
            area as (partition by dataset_id, area_no, sex, age_from)
    ),
    -- The newborn move as the next cohort does, for half the step.
    with_newborn as (
        select *
        from ratios
        union all
        select * replace (0 as age_from, unlimited / 2 as unlimited)
        from ratios
        where age_from = 5
    )
select
    dataset_id,
    region,
    sex,
    age_from,
    {{ clamp("unlimited", - largest_log_ratio, largest_log_ratio) }} as log_ratio,
    area_gain,
    year(start_date) as first_year,
    year(end_date) as last_year,
    log_ratio != unlimited as is_limited,
    urban_gap is not null as has_urban_moves
from with_newborn
