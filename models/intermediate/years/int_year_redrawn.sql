-- The areas and groups whose border moves from one year to the next: those that hold more of one
-- side of a boundary change than of the other. A change between counts shows after the first.
with
    transfers as (select * from {{ ref("int_year_transfer") }}),
    pairs as (select pair_id, start_date from {{ ref("int_census_pair") }} where is_successive),
    of_pairs as (select * from {{ ref("int_pair_change") }}),
    areas as (select dataset, area_id, area_no from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    groups as (
        select dataset, area_id as ancestor_id, group_name, share from {{ ref("int_year_group") }}
    ),
    changes as (
        select
            transfers.dataset,
            year,
            true as is_after_counts,
            formers.area_id as former_area_id,
            takers.area_id as taker_id
        from transfers
        join areas as formers on former_no = formers.area_no
        join areas as takers on transfers.area_no = takers.area_no
        union
        select dataset, year(start_date) + 1, false, former_area_id, area_id
        from of_pairs
        join pairs using (pair_id)
    ),
    sides as (
        select *, unnest([taker_id, former_area_id]) as area_id, unnest([1, -1]) as sign
        from changes
    ),
    holders as (
        select dataset, area_id, ancestor_id as place_id, null as group_name, 1 as share
        from ancestors
        union all
        select dataset, area_id, 'Group: ' || group_name, group_name, share
        from ancestors
        join groups using (dataset, ancestor_id)
    )
select
    dataset,
    place_id,
    group_name,
    year::integer as year,
    is_after_counts,
    former_area_id,
    taker_id,
    sum(sign * share) > 0 as gains
from sides
join holders using (dataset, area_id)
group by all
having abs(sum(sign * share)) > 1e-9
