-- Each area's census, with what its evaluation needs to know. In a small area chance and migration
-- hide a census's faults, so it is corrected as its judge is: the nearest area with people enough
-- and five-year ages, or else its country.
{% set census = census_keys() %}
{% set people_to_judge = 100000 %}  -- who put some thousands in each age group
with
    censuses as (select * from {{ ref("int_census") }} where calendar_id is not null),
    profile as (select * from {{ ref("int_age_profile") }} where residence = 'total'),
    areas as (select dataset, area_id, country_id from {{ ref("stg_areas") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    ages as (
        select
            {{ census }},
            min(single_below) filter (sex = 'both') as single_below,
            {{ round_down("min(five_year_below) filter (sex = 'both')") }} as open_age,
            sum(population) filter (sex = 'both') as with_ages,
            sum(population) filter (sex = 'male' and age_from between 25 and 49)
            / nullif(sum(population) filter (sex = 'female' and age_from between 25 and 49), 0)
            > {{ most_men() }} as has_workers
        from profile
        group by all
    ),
    described as (
        select
            {{ census }},
            calendar_id,
            country_id,
            population,
            has_sexes,
            single_below,
            ages.open_age,
            population / nullif(with_ages, 0) as to_everyone,
            (has_all_ages and ages.open_age >= 50 and with_ages > 0) is true as has_fine_ages,
            has_workers is true as has_workers,
            not {{ is_all_of("population", "max(population) over country") }} as is_part
        from censuses
        join areas using (dataset, area_id)
        left join ages using ({{ census }})
        window country as (partition by dataset, country_id, census_date)
    ),
    candidates as (
        select dataset, country_id, census_date, area_id as ancestor_id, population as people
        from described
        where has_fine_ages
    ),
    judges as (
        select
            {{ census }},
            coalesce(
                arg_min(ancestor_id, distance) filter (people >= {{ people_to_judge }}),
                arg_max(ancestor_id, distance)
            ) as judge_id
        from described
        join ancestors using (dataset, area_id)
        join candidates using (dataset, country_id, census_date, ancestor_id)
        group by all
    )
select *
from described
left join judges using ({{ census }})
