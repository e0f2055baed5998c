-- Each area's net migration between two censuses, by the method that is best to publish.
{% set slight_shift = 0.25 %}  -- years; a count moved by less keeps its date
with
    survival as (select * from {{ ref("fct_net_migration_total") }}),
    vital as (select * from {{ ref("fct_net_migration_vital") }}),
    areas as (select dataset, area_id, country_id from {{ ref("int_area") }}),
    methods as ({{ methods("net_migration") }}),
    estimates as (
        select
            *,
            net_average as net_migrants,
            if(
                abs(shift_years) > {{ slight_shift }}, end_date - to_years(cohort_years), start_date
            )::date as shifted_date
        from survival
        join areas using (dataset, area_id)
        -- Census survival cancels the errors that all areas share, but says nothing of a country.
        qualify
            method != 'census'
            or
            not {{ is_all_of("end_population", "max(end_population) over (partition by dataset, country_id, end_date)") }}
        union all by name
        select *, 'vital' as method, net_migration as net_migrants, start_date as shifted_date
        from vital
    )
select distinct
    on (dataset, area_id, end_date)
    dataset,
    area_id,
    area_name,
    area_level,
    method,
    shifted_date as start_date,
    end_date,
    estimates.start_date as counted_start_date,
    net_migrants,
    net_rate_per_100,
    method = 'census' as is_relative,
    boundary_adjustment,
    has_uncounted,
    coverage_warning,
    has_split_ages is true as has_split_ages,
    is_unexplained,
    closure_warning,
    basis
from estimates
join methods using (method)
order by preference, estimates.start_date
