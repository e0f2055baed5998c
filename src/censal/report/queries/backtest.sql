select
    dataset,
    ancestor_id as area_id,
    (5 * greatest(round(years_ahead / 5), 1))::integer as years_ahead,
    replace(replace(method, 'hamilton_perry', 'Hamilton-Perry'), '_', ' ') as method,
    round(avg(abs(percent_error)), 2) as totals,
    round(avg(age_structure_error), 2) as ages,
    count(distinct launch_year) as launches,
    count(distinct fct_backtest.area_id) as areas
from fct_backtest
join area_ancestor using (dataset, area_id)
where is_smallest and actual > 0
group by all
order by all
