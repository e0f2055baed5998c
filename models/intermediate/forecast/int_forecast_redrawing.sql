-- Areas that were redrawn between two counts, though boundary_changes does not say so. The sign is
-- an area that appears, vanishes or loses a third of its people, while a few others change by as
-- many the other way. Those are looked for among its siblings, and then in its country.
{% set steep_loss = 1 / 3 %}  -- of its people: few areas lose so many by migration
{% set least_change = 0.03 %}  -- of an area's people: less is within the usual gaps in growth
with
    pairs as (select * from {{ ref("int_census_pair") }} where is_for_forecast),
    presence as ({{ pair_presence(ref("int_base_total")) }}),
    declared as (
        select pair_id, unnest([area_id, former_area_id]) as area_id
        from {{ ref("int_pair_change") }}
    ),
    areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    with_parts as (
        select pair_id, ancestor_id as area_id
        from presence
        join ancestors using (dataset, area_id)
        where distance > 0
    ),
    smallest as (
        select
            pair_id,
            dataset,
            area_id,
            parent_id,
            country_id,
            coalesce(start_population, 0) as earlier,
            coalesce(end_population, 0) as later
        from presence
        semi join pairs using (pair_id)
        anti join with_parts using (pair_id, area_id)
        anti join declared using (pair_id, area_id)
        join areas using (dataset, area_id)
    ),
    -- The growth of all together counts as one more area's, which decides between two.
    usual as (
        select
            pair_id,
            country_id,
            list_median(
                list(later / earlier) filter (later * earlier > 0)
                || [sum(later) / nullif(sum(earlier), 0)]
            ) as growth
        from smallest
        group by all
    ),
    changes as (
        select
            *,
            later - earlier * growth as gain,
            earlier * later = 0 or gain < -{{ steep_loss }} * earlier * growth as is_sudden
        from smallest
        join usual using (pair_id, country_id)
        where abs(gain) > {{ least_change }} * earlier * growth
    ),
    among_siblings as ({{ balanced_changes("changes", "parent_id") }}),
    others as (select * from changes anti join among_siblings using (pair_id, area_id)),
    in_country as ({{ balanced_changes("others", "country_id") }})
select *
from among_siblings
union all
select *
from in_country
