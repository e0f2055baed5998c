-- Puts the first census on the second's boundaries: each area is a weighted sum of counted areas.
-- An area that was adjusted in several ways is marked with the last of them here.
-- depends_on: {{ ref("int_checks_passed") }}
{% set roughness = "list_position(['none', 'given shares', 'share of region', 'estimated shares', 'areas left out'], adjustment)" %}
with
    changes as (select * from {{ ref("int_pair_change") }}),
    presence as ({{ pair_presence(ref("int_census")) }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    areas as (select * from {{ ref("stg_areas") }}),
    moves as (
        select *, unnest([area_id, former_area_id]) as side_id, unnest([share, - share]) as weight
        from changes
        where area_id != former_area_id
    ),
    -- An area in one census only, with no change to explain it, is taken out of the sums above it.
    one_sided as (
        select
            presence.*,
            parent_id,
            if(at_start, start_date, end_date) as census_date,
            if(at_start, end_date, start_date) as other_date
        from presence
        join pairs using (pair_id, dataset)
        join areas using (dataset, area_id)
        anti join moves on presence.pair_id = moves.pair_id and presence.area_id = moves.side_id
        where not (at_start and at_end)
    ),
    weights as (
        select
            pair_id,
            area_id,
            unnest([start_date, end_date]) as census_date,
            area_id as part_id,
            unnest([at_start, at_end])::integer as weight,
            'none' as adjustment
        from presence
        join pairs using (pair_id)
        union all
        select pair_id, ancestor_id, start_date, former_area_id, weight, adjustment
        from moves
        join pairs using (pair_id)
        join ancestors on moves.dataset = ancestors.dataset and side_id = ancestors.area_id
        union all
        select one_sided.pair_id, ancestor_id, census_date, one_sided.area_id, -1, 'areas left out'
        from one_sided
        join
            presence as parent
            on one_sided.pair_id = parent.pair_id
            and parent_id = parent.area_id
            and list_contains(parent.summed_dates, other_date)
        join ancestors on one_sided.dataset = ancestors.dataset and parent_id = ancestors.area_id
        join
            presence as above
            on one_sided.pair_id = above.pair_id
            and ancestor_id = above.area_id
            and list_contains(above.summed_dates, other_date)
    ),
    netted as (
        select
            pair_id,
            area_id,
            census_date,
            part_id,
            sum(weight)::double as weight,
            if(
                abs(sum(weight) filter (adjustment != 'none')) > 1e-12,
                arg_max(adjustment, {{ roughness }}),
                'none'
            ) as adjustment
        from weights
        group by all
        having abs(sum(weights.weight)) > 1e-12
    )
select
    pair_id,
    pairs.dataset,
    area_id,
    census_date,
    census_date = start_date as is_start,
    part_id,
    weight,
    arg_max(adjustment, {{ roughness }}) over area as boundary_adjustment
from netted
join pairs using (pair_id)
window area as (partition by pair_id, area_id)
qualify
    bool_or(is_start and weight > 0) over area and bool_or(not is_start and weight > 0) over area
