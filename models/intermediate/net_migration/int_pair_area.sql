with
    pairs as (select * from {{ ref("int_census_pair") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    presence as (
        select
            pair_id,
            pairs.dataset,
            area_id,
            bool_or(census_date = start_date) as at_start,
            bool_or(census_date = end_date) as at_end,
            sum(population) filter (census_date = end_date) as end_population,
            list(census_date) filter (is_sum_of_areas) as summed_dates
        from pairs
        join
            {{ ref("int_census") }} as census
            on pairs.dataset = census.dataset
            and census_date in (start_date, end_date)
        where census.has_ages or not pairs.has_ages
        group by all
    ),
    -- A change with no date belongs to the pair in which one of its areas appears or disappears.
    applicable as (
        select
            pairs.pair_id,
            pairs.dataset,
            changes.area_id,
            former_area_id,
            share,
            region,
            former.at_end as former_remains
        from {{ ref("stg_boundary_changes") }} as changes
        join pairs using (dataset)
        join
            presence as former
            on pairs.pair_id = former.pair_id
            and former_area_id = former.area_id
            and former.at_start
        join
            presence as new
            on pairs.pair_id = new.pair_id
            and changes.area_id = new.area_id
            and new.at_end
        qualify
            coalesce(
                changes.census_date > start_date and changes.census_date <= end_date,
                bool_or(not former.at_end or not new.at_start) over (
                    partition by pairs.pair_id, former_area_id
                )
                or pairs.dataset in (select dataset from pairs group by all having count(*) = 1)
            )
    ),
    successors as (
        select pair_id, dataset, area_id, former_area_id, share, region
        from applicable
        union
        select pair_id, dataset, former_area_id, former_area_id, null, null
        from applicable
        where former_remains and share is null
    ),
    -- Without shares, a former area is divided as its successors stand at the second census.
    changes as (
        select
            pair_id,
            successors.dataset,
            area_id,
            former_area_id,
            coalesce(
                share,
                end_population / nullif(sum(end_population) over former, 0),
                1 / count(*) over former
            ) as share,
            case
                when region is not null
                then 2
                when successors.share is null and count(*) over former > 1
                then 3
                else 1
            end as adjustment
        from successors
        join presence using (pair_id, area_id)
        window former as (partition by pair_id, former_area_id)
    ),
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
        join {{ ref("int_area") }} using (dataset, area_id)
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
            0 as adjustment
        from presence
        join pairs using (pair_id)
        union all
        select pair_id, ancestor_id, start_date, former_area_id, weight, adjustment
        from moves
        join pairs using (pair_id)
        join ancestors on moves.dataset = ancestors.dataset and side_id = ancestors.area_id
        union all
        select one_sided.pair_id, ancestor_id, census_date, one_sided.area_id, -1, 4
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
            if(abs(sum(weight) filter (adjustment > 0)) > 1e-12, max(adjustment), 0) as adjustment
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
    ['none', 'given shares', 'share of region', 'estimated shares', 'areas left out'][
        1 + max(adjustment) over area
    ] as boundary_adjustment
from netted
join pairs using (pair_id)
window area as (partition by pair_id, area_id)
qualify
    bool_or(is_start and weight > 0) over area and bool_or(not is_start and weight > 0) over area
