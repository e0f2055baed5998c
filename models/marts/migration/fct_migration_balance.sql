-- Counted migrants in and out of each area, beside the indirect estimates for the same years.
with
    net_migration_total as (select * from {{ ref("fct_net_migration_total") }}),
    flow_balance as (select * from {{ ref("int_flow_balance") }}),
    areas as (select * from {{ ref("int_area") }}),
    censuses as (select * from {{ ref("int_base_total") }}),
    indirect as (
        select
            dataset,
            area_id,
            end_date as census_date,
            cohort_years - 1 as window_to,
            {% for method in ["census", "life_table", "given"] %}
                min(net_average) filter (method = '{{ method }}') as net_by_{{ method }},
            {% endfor %}
            min(coverage_warning) as coverage_warning
        from net_migration_total
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    basis,
    census_date,
    duration_window,
    in_migrants,
    out_migrants,
    in_migrants - out_migrants as net_migrants,
    in_migrants + out_migrants as turnover,
    immigrants,
    emigrants,
    population,
    100 * in_migrants / nullif(population, 0) as in_rate_per_100,
    100 * out_migrants / nullif(population, 0) as out_rate_per_100,
    100 * net_migrants / nullif(population, 0) as net_rate_per_100,
    100 * net_migrants / nullif(turnover, 0) as effectiveness_percent,
    net_by_census,
    net_by_life_table,
    net_by_given,
    coverage_warning,
    count_basis
from flow_balance
join areas using (dataset, area_id)
left join censuses using (dataset, area_id, census_date)
left join indirect using (dataset, area_id, census_date, window_to)
