-- Net migration by vital statistics: growth, less births, plus deaths (UN Manual VI, chapter 2).
-- A period's events are taken to fall evenly over it. Redrawn areas get no estimate.
with
    events as (select * from {{ ref("int_event") }} where residence = 'total'),
    pairs as (
        select
            *,
            {{ decimal_year("start_date") }} as start_year,
            {{ decimal_year("end_date") }} as end_year
        from {{ ref("int_census_pair") }}
        where is_successive
    ),
    censuses as (select dataset, area_id, census_date, population from {{ ref("int_base_total") }}),
    caveats as ({{ say_pair_caveats() }}),
    areas as (select * from {{ ref("int_area") }}),
    -- Events of one sex alone are not all of them.
    periods as (
        select dataset, event, area_id, first_year, last_year, sum(events) as events
        from events
        group by all
        having bool_or(sex = 'both') or (bool_or(sex = 'male') and bool_or(sex = 'female'))
    ),
    -- A period gives way to a shorter or later one that it overlaps.
    shortest as (
        select *
        from periods
        qualify
            last_year < lead(first_year, 1, 9999) over (
                partition by dataset, event, area_id order by first_year, last_year desc
            )
    ),
    overlaps_with_pairs as (
        select *, least(last_year + 1, end_year) - greatest(first_year, start_year) as years
        from shortest
        join pairs using (dataset)
        where years > 0
    ),
    -- Up to a tenth of the interval may lack events, and is then taken to be like the rest.
    totals as (
        select
            pair_id,
            area_id,
            event,
            least(round(sum(years) / min(interval_years), 6), 1) as share_covered,
            sum(events * years / (last_year + 1 - first_year)) / share_covered as events
        from overlaps_with_pairs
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
    )
select
    areas.dataset,
    areas.area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    interval_years,
    earlier.population as start_population,
    later.population as end_population,
    births,
    deaths,
    end_population - start_population - births + deaths as net_migration,
    100 * net_migration / nullif(start_population, 0) as net_rate_per_100,
    share_of_interval_covered,
    {{ say_residual("'vital'") }} || coalesce(' ' || coverage_warning, '') as caveat,
    boundary_adjustment,
    has_uncounted,
    coverage_warning
from balances
join caveats using (pair_id, area_id)
join pairs using (pair_id)
join areas using (dataset, area_id)
join
    censuses as earlier
    on (areas.dataset, areas.area_id, start_date)
    = (earlier.dataset, earlier.area_id, earlier.census_date)
join
    censuses as later
    on (areas.dataset, areas.area_id, end_date) = (later.dataset, later.area_id, later.census_date)
where boundary_adjustment = 'none'
