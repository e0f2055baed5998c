-- Each area's total at each census, and the people whom that census is known to have left out.
-- Those listed for an area include any listed for its parts, and the rest are spread over it pro
-- rata.
{% set census = "dataset, area_id, census_date" %}
with
    censuses as (
        select * exclude (population, open_age, usually_blocked) from {{ ref("int_census") }}
    ),
    counts as (select * from {{ ref("int_base_count") }}),
    uncounted as (select * from {{ ref("stg_uncounted") }}),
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
    listed as (
        select {{ census }}, totals.population as counted, sum(uncounted.population) as people
        from uncounted
        join totals using ({{ census }})
        where counted > 0
        group by all
    ),
    nearest_above as (
        select
            listed.dataset,
            arg_min(ancestor_id, distance) as area_id,
            listed.census_date,
            listed.area_id as part_id,
            listed.people
        from listed
        join ancestors using (dataset, area_id)
        semi join
            listed as above
            on (listed.dataset, ancestor_id, listed.census_date)
            = (above.dataset, above.area_id, above.census_date)
        where distance > 0
        group by all
    ),
    remainders as (
        select
            {{ census }},
            counted,
            greatest(listed.people - coalesce(sum(nearest_above.people), 0), 0) as people
        from listed
        left join nearest_above using ({{ census }})
        group by {{ census }}, counted, listed.people
    ),
    shares as (
        select dataset, ancestor_id as area_id, census_date, people
        from remainders
        join ancestors using (dataset, area_id)
        union all
        select totals.dataset, totals.area_id, totals.census_date, people * population / counted
        from totals
        join ancestors using (dataset, area_id)
        join
            remainders
            on (totals.dataset, ancestor_id, totals.census_date)
            = (remainders.dataset, remainders.area_id, remainders.census_date)
        where distance > 0
    ),
    left_out as (select {{ census }}, nullif(sum(people), 0) as uncounted from shares group by all)
select
    totals.* replace (
        coalesce(
            has_split_ages or not {{ holds_most("(population - split_people)", "population") }},
            has_split_ages
        ) as has_split_ages
    ),
    censuses.* exclude ({{ census }}),
    uncounted,
    coalesce(1 + uncounted / population, 1) as to_complete,
    listed.people is not null as is_listed_short
from totals
left join listed using ({{ census }})
join censuses using ({{ census }})
left join in_split_areas using ({{ census }})
left join left_out using ({{ census }})
