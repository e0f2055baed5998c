-- The boundary changes between each pair of censuses, with the share of the former area that each
-- area took.
with
    presence as (select * from {{ ref("int_pair_presence") }}),
    boundary_changes as (select * from {{ ref("stg_boundary_changes") }}),
    pairs as (
        select *, count(*) over (partition by dataset) = 1 as is_only_pair
        from {{ ref("int_census_pair") }}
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
        from boundary_changes as changes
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
                or is_only_pair
            )
    ),
    successors as (
        select pair_id, dataset, area_id, former_area_id, share, region
        from applicable
        union
        select pair_id, dataset, former_area_id, former_area_id, null, null
        from applicable
        where former_remains and share is null
    )
-- Without shares, a former area is divided as its successors stand at the second census.
select
    pair_id,
    successors.dataset,
    area_id,
    former_area_id,
    coalesce(
        share, end_population / nullif(sum(end_population) over former, 0), 1 / count(*) over former
    ) as share,
    case
        when region is not null
        then 'share of region'
        when successors.share is null and count(*) over former > 1
        then 'estimated shares'
        else 'given shares'
    end as adjustment
from successors
join presence using (pair_id, area_id)
window former as (partition by pair_id, former_area_id)
