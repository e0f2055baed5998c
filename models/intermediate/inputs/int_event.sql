-- Births and deaths with each counted once, in their finest splits. An area with none of its own
-- is the sum of its parts, if every part has them.
{% set period = "dataset, event, area_id, first_year, last_year" %}
with
    cells as (select * from {{ ref("int_event_cell") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    shaped as (
        select *, [age_kind != 'all', sex != 'both', residence != 'total'] as splits from cells
    ),
    -- A split that lacks a part, such as females alone beside a total, gives way to the whole.
    shapes as (
        select
            {{ period }},
            splits,
            {{ holds_most("sum(events)", "max(sum(events)) over (partition by " ~ period ~ ")") }}
            as is_whole
        from shaped
        group by {{ period }}, splits
    ),
    best as (select distinct on ({{ period }}) * from shapes order by is_whole desc, splits desc),
    own as (select * exclude (splits) from shaped semi join best using ({{ period }}, splits)),
    links as ({{ uncounted_ancestors("best", ["event", "first_year", "last_year"]) }}),
    smallest_areas as (
        select ancestors.dataset, ancestor_id as area_id, count(*) as smallest
        from ancestors
        anti join areas on ancestors.dataset = areas.dataset and ancestors.area_id = parent_id
        group by all
    ),
    whole_links as (
        select links.*
        from links
        join best using ({{ period }})
        join smallest_areas as part using (dataset, area_id)
        join
            smallest_areas as whole on links.dataset = whole.dataset and ancestor_id = whole.area_id
        window family as (partition by links.dataset, event, first_year, last_year, ancestor_id)
        qualify
            sum(part.smallest) over family = whole.smallest
            and min(splits) over family = max(splits) over family
    ),
    of_areas as (
        select *
        from own
        union all
        select own.* replace (ancestor_id as area_id)
        from own
        join whole_links using ({{ period }})
    ),
    with_totals as ({{ with_total_residence("of_areas") }})
select
    {{ period }},
    residence,
    if(event = 'births', 'both', sex) as sex,
    age_from,
    age_to,
    sum(events) as events,
    sum(events) filter (with_totals.sex = 'male') as male_events,
    sum(events) filter (with_totals.sex = 'female') as female_events,
    if(count(exposure) = count(*), sum(exposure), null) as exposure,
    min(place) as place
from with_totals
where age_kind != 'unstated' or events > 0
group by {{ period }}, residence, if(event = 'births', 'both', sex), age_from, age_to
