-- Each area's total at each census, and the people whom the base is known to leave out. On the
-- adjusted basis it has them already.
{% set census = census_keys() %}
with
    censuses as (
        select * exclude (population, open_age, usually_blocked) from {{ ref("int_census") }}
    ),
    counts as (select * from {{ ref("int_base_count") }}),
    uncounted as (select * from {{ ref("int_uncounted") }}),
    as_counted as (select * from {{ ref("int_area") }} where count_basis = 'counted'),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    totals as (
        select
            {{ census }},
            sum(population) as population,
            min(age_from) filter (age_to is null) as open_age,
            bool_or(is_split) as has_split_ages
        from counts
        group by all
    ),
    in_split_areas as (
        select dataset, ancestor_id as area_id, census_date, sum(population) as split_people
        from totals
        join ancestors using (dataset, area_id)
        where has_split_ages
        group by all
    ),
    left_out as (select * from uncounted semi join as_counted using (dataset, area_id))
select
    totals.* replace (
        coalesce(
            has_split_ages or not {{ holds_most("(population - split_people)", "population") }},
            has_split_ages
        ) as has_split_ages
    ),
    censuses.* exclude ({{ census }}),
    uncounted,
    coalesce(to_complete, 1) as to_complete,
    is_listed_short is true as is_listed_short
from totals
join censuses using ({{ census }})
left join in_split_areas using ({{ census }})
left join left_out using ({{ census }})
