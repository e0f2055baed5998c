-- Each cell of the flows tables once, with its distance and the splits that it has.
with
    flows as (select * from {{ ref("stg_flows") }}),
    all_areas as (select * from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    cells as (
        select
            * exclude (
                file, sheet, source_row, is_year_only, migrants, origin_label, destination_label
            ),
            if(origin_id is null, origin_label, null) as origin_label,
            if(destination_id is null, destination_label, null) as destination_label,
            min(migrants) as migrants
        from flows
        where
            'all' not in (origin_kind, destination_kind)
            -- The official tables list each state among its own other states, with nobody.
            and (origin_id = destination_id and distance = 'inter_state' and migrants = 0)
            is not true
        group by all
    ),
    areas as (
        select areas.*, ancestor_id as state_id
        from all_areas as areas
        left join
            ancestors as above
            on areas.dataset = above.dataset
            and areas.area_id = above.area_id
            and above.distance = areas.area_level - 1
    )
select
    cells.dataset,
    basis,
    census_date,
    source_table,
    origin_id,
    coalesce(origin.area_name, origin_label) as origin_name,
    origin_residence,
    destination_id,
    coalesce(destination.area_name, destination_label) as destination_name,
    destination_residence,
    coalesce(
        distance,
        case
            when 'abroad' in (origin_kind, destination_kind)
            then 'international'
            when origin.state_id != destination.state_id
            then 'inter_state'
            when origin_id != destination_id
            then 'inter_district'
            when origin_id = destination_id and origin.area_level > 1
            then 'intra_district'
            else 'unknown'
        end
    ) as distance,
    sex,
    reason,
    age_kind,
    age_from::integer as age_from,
    age_to::integer as age_to,
    case
        duration_kind
        when 'all'
        then 'all'
        when 'unstated'
        then 'not stated'
        else {{ age_label("duration_from", "duration_to") }}
    end as duration,
    duration_from::integer as duration_from,
    duration_to::integer as duration_to,
    list_filter(
        [
            if(sex != 'both', 'sex', null),
            if(age_kind != 'all', 'age', null),
            if(duration_kind != 'all', 'duration', null),
            if(reason != 'total', 'reason', null),
            if(origin_residence != 'total', 'origin_residence', null),
            if(destination_residence != 'total', 'destination_residence', null)
        ],
        lambda split:split is not null
    ) as splits,
    migrants
from cells
left join areas as origin on cells.dataset = origin.dataset and origin_id = origin.area_id
left join
    areas as destination
    on cells.dataset = destination.dataset
    and destination_id = destination.area_id
