-- The track record of each method on the dataset: mean errors over the smallest areas and
-- launches.
with backtests as (select * from {{ ref("fct_backtest") }} where is_smallest and actual > 0)
select
    dataset,
    method,
    (5 * greatest(round(years_ahead / 5), 1))::integer as horizon_years,
    count(distinct launch_date)::integer as launches,
    count(distinct area_id)::integer as areas,
    avg(abs(percent_error)) as total_error,
    avg(age_structure_error) as age_structure_error,
    avg(is_within_80::integer) as share_within_80,
    avg(is_within_95::integer) as share_within_95,
    basis
from backtests
group by all
