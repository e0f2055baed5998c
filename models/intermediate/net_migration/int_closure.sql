-- Each area's estimated net migration beside the moves that were counted in the same years. Census
-- survival serves where it can, since like the count it leaves out what the whole country shares.
-- Moves of a shorter span are scaled to the interval.
{% set usual_gap = 0.02 %}  -- of its people in ten years: differences in mortality and coverage open that much
{% set uncounted_moves = 0.1 %}  -- of its arrivals and departures, since only survivors' last moves are counted
with
    estimates as (select * from {{ ref("int_net_migration") }}),
    balances as (
        select *
        from {{ ref("int_flow_balance") }}
        where basis = 'last_residence' and in_migrants + out_migrants > 0
    ),
    pairs as (select *, end_date as census_date from {{ ref("int_census_pair") }}),
    parts as (select * from {{ ref("int_evaluated_census") }} where is_part),
    methods as ({{ methods("net_migration") }}),
    moves as (
        select distinct
            on (pair_id, area_id)
            pair_id,
            area_id,
            cohort_years / coalesce(window_to + 1, 1) as scale,
            scale * (in_migrants - out_migrants) as within_country,
            scale * (coalesce(immigrants, 0) - coalesce(emigrants, 0)) as from_abroad,
            scale * (in_migrants + out_migrants) as turnover,
            cohort_years
        from balances
        join parts using ({{ census_keys() }})
        join pairs using (dataset, calendar_id, census_date)
        where window_to < cohort_years or duration_window = '0-0'
        order by scale
    ),
    totals as (
        select
            pair_id, area_id, method, sum(net_average) as estimated, sum(start_population) as people
        from estimates
        semi join moves using (pair_id, area_id)
        group by all
    )
select distinct
    on (pair_id, area_id)
    pair_id,
    area_id,
    method,
    estimated,
    within_country + if(method = 'census', 0, from_abroad) as counted,
    estimated - counted as unexplained,
    people,
    scale != 1 as is_scaled,
    -- A shorter span of moves is a rougher guide to the whole interval.
    {{ usual_gap }} * people * sqrt(cohort_years / 10)
    + {{ uncounted_moves }} * turnover * sqrt(scale)
    + {{ errors_by_chance() }} * sqrt(turnover) as tolerance,
    abs(unexplained) > tolerance as is_unexplained
from totals
join moves using (pair_id, area_id)
join methods using (method)
order by preference
