-- The boundary changes between each pair of censuses, with the share of the former area that each
-- area took, and the share of the area that it got so.
with
    presence as ({{ pair_presence(ref("int_census")) }}),
    boundary_changes as (select * from {{ ref("stg_boundary_changes") }}),
    pairs as (
        select *, count(*) over (partition by dataset, calendar_id) = 1 as is_only_pair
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
            changes.census_date as change_date,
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
        select *
        from applicable
        union all
        select distinct pair_id, dataset, former_area_id, former_area_id, null, null, null, true
        from applicable
        anti join
            applicable as listed
            on (applicable.pair_id, applicable.former_area_id, applicable.former_area_id)
            = (listed.pair_id, listed.area_id, listed.former_area_id)
        where former_remains and share is null
    ),
    -- Without shares, a former area is divided as its successors stand at the second census.
    shares as (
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
                then 'share of region'
                when successors.share is null and count(*) over former > 1
                then 'estimated shares'
                else 'given shares'
            end as adjustment,
            change_date,
            former_remains,
            not at_start as is_new,
            start_population
        from successors
        join presence using (pair_id, area_id)
        window former as (partition by pair_id, former_area_id)
    ),
    moved as (
        select shares.*, share * former.start_population as people
        from shares
        join
            presence as former
            on shares.pair_id = former.pair_id
            and former_area_id = former.area_id
    ),
    -- An area that is no former area keeps all its own people.
    formers as (select distinct pair_id, former_area_id as area_id, true as is_former from shares)
select
    moved.* exclude (people, start_population),
    coalesce(
        people / nullif(
            sum(people) over (partition by pair_id, area_id)
            + if(is_former, 0, coalesce(start_population, 0)),
            0
        ),
        0
    ) as share_of_area
from moved
left join formers using (pair_id, area_id)
