-- The parts of each area's change in each five-year step of the forecast.
{% set parts = ["by_whole", "by_growth_gap", "by_age_pattern", "by_births"] %}
with
    forecasts as (select * from {{ ref("int_forecast") }}),
    launches as (select * from {{ ref("int_forecast_interval") }} where is_latest),
    areas as (select * from {{ ref("int_area") }})
select
    dataset,
    area_id,
    area_name,
    area_level,
    (year(end_date) + 5 * generate_subscripts(by_whole, 1))::integer as year,
    unnest(totals[:-2]) as start_population,
    {% for part in parts %} unnest({{ part }}) as {{ part }}, {% endfor %}
    unnest(totals[2:]) as population,
    observed_gap,
    carried_gap,
    count_basis as basis
from forecasts
join launches using (launch_id)
join areas using (dataset, area_no)
