-- The flows of a period beside those of the period before, and the stocks of earlier migrants
-- (Singh et al. 2011).
with
    flows as (select * from {{ ref("int_flow") }}),
    windows as (
        select *
        from {{ ref("int_flow_window") }}
        qualify
            row_number() over (
                partition by dataset, census_date
                order by basis = 'last_residence' desc, window_to is distinct from 9, window_to
            )
            = 1
    ),
    observed as (
        select
            dataset,
            basis,
            census_date,
            duration_window,
            origin_id,
            destination_id,
            coalesce(
                sum(migrants) filter (window_to is null or duration_to <= window_to), 0
            ) as migrants,
            sum(migrants) filter (
                duration_from >= 10 and duration_to <= 19 and window_to = 9
            ) as migrants_10_19,
            sum(migrants) filter (duration_from >= 10) as migrants_10_plus,
            sum(migrants) filter (duration_from >= 20) as migrants_20_plus
        from flows
        join windows using (dataset, basis, census_date)
        where origin_id != destination_id
        group by all
    ),
    censuses as (
        select
            dataset,
            census_date,
            duration_window,
            lag(census_date) over (
                partition by dataset, basis, duration_window order by census_date
            ) as base_date
        from windows
    ),
    stayers as (
        select
            dataset,
            census_date,
            destination_id,
            sum(migrants_10_plus) as stayers,
            sum(migrants_20_plus) as long_stayers
        from observed
        group by all
    ),
    earlier as (
        select
            dataset, census_date as base_date, origin_id, destination_id, migrants as base_migrants
        from observed
    ),
    pairs as (
        select dataset, census_date, origin_id, destination_id
        from observed
        union
        select dataset, census_date, origin_id, destination_id
        from earlier
        join censuses using (dataset, base_date)
    ),
    earlier_stayers as (select * rename(census_date as base_date) from stayers)
select
    dataset,
    census_date,
    censuses.duration_window,
    origin_id,
    destination_id,
    coalesce(migrants, 0) as migrants,
    base_date is null as is_approximated,
    coalesce(year(census_date) - year(base_date), 10) as period_years,
    if(is_approximated, migrants_10_19, coalesce(base_migrants, 0)) as base_migrants,
    now.stayers,
    if(is_approximated, now.long_stayers, before.stayers) as base_stayers
from pairs
join censuses using (dataset, census_date)
left join observed using (dataset, census_date, origin_id, destination_id)
left join earlier using (dataset, base_date, origin_id, destination_id)
left join stayers as now using (dataset, census_date, destination_id)
left join earlier_stayers as before using (dataset, base_date, destination_id)
