-- The people at the middle of each period of events, on the borders of those events, as weights on
-- counted areas. They are read between the two censuses around it, or else from one that is near.
{% set period = "dataset, event, area_id, first_year, last_year" %}
{% set reach = 2.5 %}  -- years: half an age group, within which a census has nearly the same people
with
    periods as (select distinct {{ period }} from {{ ref("int_event_part") }} where is_whole),
    borders as (select * from {{ ref("int_event_border") }}),
    moves as ({{ border_moves() }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    changes as ({{ all_boundary_changes() }}),
    placed as (select * from {{ ref("int_pair_change") }}),
    -- Counts without ages serve only a calendar that has no others.
    censuses as (
        select dataset, area_id, census_date, calendar_id
        from {{ ref("int_census") }}
        where calendar_id is not null
        qualify has_all_ages or not bool_or(has_ages) over (partition by dataset, calendar_id)
    ),
    counted as (select dataset, area_id as part_id, census_date, true as is_counted from censuses),
    dates as (select distinct dataset, calendar_id, census_date from censuses),
    own_pairs as (
        select *
        from pairs
        where is_successive
        qualify has_ages = bool_or(has_ages) over (partition by dataset, calendar_id)
    ),
    -- A census on the other side of a change is put on the events' border.
    moved as (
        select
            {{ period }},
            census_date,
            on_later_border is null as is_unknown,
            if(census_date <= start_date, former_area_id, successor_id) as part_id,
            if(
                census_date <= start_date,
                on_later_border * share,
                (on_later_border - 1) * share_of_area
            )
            * sign as weight
        from borders
        join own_pairs using (pair_id, dataset)
        join moves using (pair_id, dataset, area_id)
        join dates using (dataset, calendar_id)
        where weight is distinct from 0
    ),
    parts as (
        select *, false as is_unknown, area_id as part_id, 1 as weight
        from periods
        join censuses using (dataset, area_id)
        union all by name
        select *
        from moved
    ),
    -- A change that lies between no two censuses moves no people, so no census across it serves.
    unplaced as (
        select
            dataset,
            unnest([area_id, former_area_id]) as area_id,
            {{ decimal_year("census_date") }} as changed
        from changes
        anti join placed using (dataset, area_id, former_area_id)
        where census_date is not null
    ),
    usable as (
        select
            {{ period }},
            census_date,
            {{ decimal_year("census_date") }} as year,
            (first_year + last_year + 1) / 2 as middle
        from parts
        left join counted using (dataset, part_id, census_date)
        group by all
        having count(is_counted) = count(*) and not bool_or(is_unknown)
    ),
    nearest as (
        select distinct on ({{ period }}, year > middle) *, abs(year - middle) as years_away
        from usable
        anti join
            unplaced
            on (usable.dataset, usable.area_id) = (unplaced.dataset, unplaced.area_id)
            and changed > least(year, first_year)
            and changed < greatest(year, last_year + 1)
        order by years_away
    ),
    weights as (
        select
            {{ period }},
            census_date,
            if(
                count(*) over period = 2, 1 - years_away / sum(years_away) over period, 1
            ) as nearness
        from nearest
        window period as (partition by {{ period }})
        qualify
            nearness > 0
            and (
                count(*) over period = 2
                or year between first_year - {{ reach }} and last_year + 1 + {{ reach }}
            )
    )
select {{ period }}, census_date, part_id, sum(nearness * weight) as weight
from weights
join parts using ({{ period }}, census_date)
group by all
