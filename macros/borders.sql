{# Those between the counts and those after the last, which part later events from their people. #}
{% macro all_boundary_changes() -%}
    select *
    from {{ ref("stg_boundary_changes") }}
    union all by name
    select *
    from {{ ref("stg_later_changes") }}
{%- endmacro %}

{# Which areas of `censuses` were counted at each end of each pair of censuses. #}
{% macro pair_presence(censuses) -%}
    select
        pair_id,
        pairs.dataset,
        area_id,
        bool_or(census_date = start_date) as at_start,
        bool_or(census_date = end_date) as at_end,
        sum(population) filter (census_date = start_date) as start_population,
        sum(population) filter (census_date = end_date) as end_population,
        list(census_date) filter (is_sum_of_areas) as summed_dates
    from {{ ref("int_census_pair") }} as pairs
    join
        {{ censuses }} as census
        on (pairs.dataset, pairs.calendar_id) = (census.dataset, census.calendar_id)
        and census_date in (start_date, end_date)
    where census.has_ages or not pairs.has_ages
    group by all
{%- endmacro %}

{# Each boundary change once for each area whose border it moved: the two that it is between, and those
   that hold only one of them. `sign` is 1 for an area that gained by it, and -1 for one that lost. #}
{% macro border_moves() -%}
    with
        sides as (
            select
                *,
                area_id as successor_id,
                unnest([area_id, former_area_id]) as side_id,
                unnest([1, -1]) as sign
            from {{ ref("int_pair_change") }}
            where area_id != former_area_id
        )
    select sides.* exclude (area_id, side_id), ancestor_id as area_id
    from sides
    join
        {{ ref("int_area_ancestor") }} as ancestors
        on sides.dataset = ancestors.dataset
        and side_id = ancestors.area_id
    qualify count(*) over (partition by pair_id, successor_id, former_area_id, ancestor_id) = 1
{%- endmacro %}
