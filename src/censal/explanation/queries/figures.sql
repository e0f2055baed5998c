-- Finds what each row of `wanted`, which are of fct_area_summary, was made from. The other queries
-- read these tables.
create or replace temp macro shown(x) as format('{:,}', round(x)::bigint)
;
create or replace temp macro signed(x) as if(round(x) > 0, '+', '') || shown(x)
;
create or replace temp macro fixed(x, places) as printf('%.' || places || 'f', x)
;
create or replace temp macro ages(age_from, age_to) as
age_from || coalesce('-' || nullif(age_to, age_from), if(age_to is null, '+', ''))
;

create or replace temp table figure as
with
    dated as (
        select *, period[:4]::integer as first_year, period[-4:]::integer as last_year
        from wanted
        join (select dataset, area_id, calendar_id, country_id from intermediate.int_area) using (dataset, area_id)
    ),
    counts as (
        select dataset, area_id, measure, max(census_date) as census_date
        from dated
        join intermediate.int_base_total using (dataset, area_id)
        where measure in ('population', 'whipple') and year(census_date) = last_year
            and (measure = 'population' or has_ages)
        group by all
    ),
    compared as (
        select dataset, area_id, measure, arg_min(pair_id, interval_years) as pair_id
        from dated
        join intermediate.int_census_pair using (dataset, calendar_id)
        semi join intermediate.int_pair_caveat using (pair_id, area_id)
        where measure = 'growth_percent' and (year(start_date), year(end_date)) = (first_year, last_year)
        group by all
        union all
        select dataset, area_id, measure, arg_max(pair_id, pairs.end_date)
        from dated
        join fct_net_migration_best as best using (dataset, area_id)
        join intermediate.int_census_pair as pairs using (dataset, calendar_id, end_date)
        where measure like 'net%' and pairs.start_date = counted_start_date
        group by all
        union all
        select dataset, area_id, measure, pair_id
        from dated
        join intermediate.int_forecast_interval using (dataset, calendar_id)
        where measure like 'forecast%' and is_latest
    ),
    periods as (
        select dataset, area_id, measure, min(period_id) as period_id, arg_min(pair_id, period_id) as pair_id
        from dated
        join intermediate.int_reproduction_period using (dataset, area_id, first_year, last_year)
        where measure in ('tfr', 'nrr', 'nrr_star') and residence = 'total' and is_yardstick_of_children is null
        group by all
    )
select
    row_number() over (order by dated.dataset, area_id, measure) as figure_no,
    dated.*,
    census_date,
    period_id,
    pairs.pair_id,
    start_date,
    end_date,
    interval_years
from dated
left join counts using (dataset, area_id, measure)
left join compared using (dataset, area_id, measure)
left join periods using (dataset, area_id, measure)
left join intermediate.int_census_pair as pairs
    on pairs.pair_id = coalesce(compared.pair_id, if(measure = 'nrr_star', periods.pair_id, null))
;

-- The estimates of fertility behind a rate.
create or replace temp table figure_fertility as
with
    used as (
        select distinct figure_no, unnest(fertility_ids) as fertility_id
        from figure
        join intermediate.int_reproduction_fertility using (period_id)
        where measure != 'nrr_star'
    )
select *
from used
join intermediate.int_fertility using (fertility_id)
;

-- Each count behind a figure, as the areas that were counted and their weights.
create or replace temp table figure_count as
with
    compared as (
        select figure_no, pair_id, area_id, true as is_own from figure
        union all
        select figure_no, pair_id, country_id, false from figure where method = 'census' and measure like 'net%'
        union all
        select figure_no, pair_id, country_id, false from figure where measure like 'forecast%' and area_id != country_id
    )
select figure_no, dataset, area_id, is_own, census_date, part_id, weight, boundary_adjustment
from compared
join intermediate.int_pair_area using (pair_id, area_id)
union all
select figure_no, dataset, area_id, true, census_date, area_id, 1, 'none'
from figure
where census_date is not null
union all
select figure_no, dataset, area_id, true, end_date, area_id, 1, 'none'
from figure
anti join intermediate.int_pair_area using (pair_id, area_id)
where measure like 'forecast%'
union all
select distinct figure_no, dataset, area_id, true, census_date, area_id, 1, 'none'
from figure_fertility
where evidence = 'children'
;
