-- The people whom a post-enumeration survey adds to each cell of the smallest areas. Each row of
-- `coverage` says what its people should add up to, and the cells are scaled to all rows in turn
-- until they meet them (iterative proportional fitting). Where rows disagree, the last prevails:
-- the smaller area's, and within an area the overall figure over those by sex, age or residence.
{% set rounds = 200 %}  -- enough where one part is nineteen twentieths of its whole
{% set fewest, most = 0.5, 4 %}  -- times its count that a cell may become
with recursive
    given as (select *, {{ place() }} as place from {{ ref("stg_coverage") }}),
    counted as not materialized({{ counted_cells() }}),
    sums as (select * from {{ ref("int_adjusted_part") }}),
    areas as (select dataset, area_id, area_level from {{ ref("stg_areas") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    figures as (
        select
            * rename(area_id as ancestor_id),
            dense_rank() over (
                partition by dataset
                order by
                    area_level,
                    age_kind != 'group',
                    sex = 'both',
                    residence = 'total',
                    coalesce(age_to, 999) - age_from
            ) as turn
        from given
        join areas using (dataset, area_id)
    ),
    cells as (
        select *
        from counted
        semi join given using (dataset)
        anti join sums using ({{ census_keys() }})
    ),
    -- An area that holds more than its parts is scaled apart from them.
    censuses as (select distinct {{ census_keys() }} from cells),
    tiers as (
        select censuses.*, count(*) as tier
        from censuses
        join ancestors using (dataset, area_id)
        semi join
            censuses as above
            on (censuses.dataset, ancestor_id, censuses.census_date)
            = (above.dataset, above.area_id, above.census_date)
        group by all
    ),
    -- A cell goes with the ages that hold its middle.
    covered as (
        select
            cells.{{ cell_keys().split(", ") | join(", cells.") }},
            tier,
            population,
            list(place order by place) as places,
            bool_or(figures.age_kind = 'group') as is_by_age
        from cells
        join tiers using ({{ census_keys() }})
        join ancestors using (dataset, area_id)
        join figures using (dataset, ancestor_id)
        where
            if(
                is_year_only,
                year(figures.census_date) = year(cells.census_date),
                figures.census_date = cells.census_date
            )
            and figures.sex in (cells.sex, 'both')
            and figures.residence in (cells.residence, 'total')
            and (
                figures.age_kind = 'all'
                or (cells.age_from + coalesce(cells.age_to, cells.age_from)) / 2
                between figures.age_from and coalesce(figures.age_to, 999) + 0.5
            )
        group by all
    ),
    classes as (
        select dataset, census_date, tier, places, sum(population) as counted
        from covered
        group by all
        having counted > 0
    ),
    members as (select *, unnest(places) as place from classes),
    targets as (
        select
            members.* exclude (counted),
            turn,
            sum(counted) over (partition by members.dataset, members.census_date, tier, place)
            / (1 - undercount) as target
        from members
        join figures using (dataset, place)
    ),
    turns as (select dataset, max(turn) as turns from figures group by all),
    scaled as (
        select *, counted as people, 0 as step
        from classes
        join turns using (dataset)
        union all
        select
            scaled.* replace (
                {{ clamp("people * coalesce(target / sum(people) over (partition by scaled.dataset, scaled.census_date, scaled.tier, place), 1)", fewest ~ " * counted", most ~ " * counted") }}
                as people,
                step + 1 as step
            )
        from scaled
        left join
            targets
            on (scaled.dataset, scaled.census_date, scaled.tier, scaled.places, step % turns + 1)
            = (targets.dataset, targets.census_date, targets.tier, targets.places, turn)
        where step < if(turns = 1, 1, {{ rounds }} * turns)
    ),
    factors as (
        select distinct on (dataset, census_date, tier, places) * from scaled order by step desc
    )
select
    {{ cell_keys() }},
    tier,
    places,
    is_by_age,
    population as counted,
    population * (people / factors.counted - 1) as people
from covered
join factors using (dataset, census_date, tier, places)
