-- Net migration by vital statistics: growth, less births, plus deaths (UN Manual VI, chapter 2),
-- all on the later borders. A period's events are taken to fall evenly over it.
with
    events as (select * from {{ ref("int_pair_event") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    censuses as (
        select dataset, area_id as part_id, census_date, population from {{ ref("int_base_total") }}
    ),
    caveats as ({{ say_pair_caveats() }}),
    areas as (select * from {{ ref("int_area") }}),
    -- Up to a tenth of the interval may lack events, and is then taken to be like the rest.
    totals as (
        select
            pair_id,
            area_id,
            event,
            least(round(sum(years) / min(interval_years), 6), 1) as share_covered,
            sum(yearly_events * years) / share_covered as events
        from events
        join pairs using (pair_id)
        group by pair_id, area_id, event
        having {{ holds_most("share_covered", 1) }}
    ),
    balances as (
        select
            pair_id,
            area_id,
            min(events) filter (event = 'births') as births,
            min(events) filter (event = 'deaths') as deaths,
            min(share_covered) as share_of_interval_covered
        from totals
        group by all
        having count(*) = 2
    ),
    people as (
        select
            pair_id,
            area_id,
            sum(weight * population) filter (is_start) as start_population,
            sum(weight * population) filter (not is_start) as end_population
        from pair_areas
        semi join balances using (pair_id, area_id)
        join censuses using (dataset, part_id, census_date)
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    interval_years,
    start_population,
    end_population,
    births,
    deaths,
    end_population - start_population - births + deaths as net_migration,
    100 * net_migration / nullif(start_population, 0) as net_rate_per_100,
    share_of_interval_covered,
    concat_ws(
        ' ', {{ say_residual("'vital'") }}, coverage_warning, closure_warning, {{ say_basis() }}
    ) as caveat,
    boundary_adjustment,
    has_uncounted,
    coverage_warning,
    is_unexplained,
    closure_warning,
    count_basis as basis
from balances
join people using (pair_id, area_id)
join caveats using (pair_id, area_id)
join pairs using (pair_id)
join areas using (dataset, area_id)
-- The events of an area that only one census has cannot be taken out with it.
where boundary_adjustment != 'areas left out'
