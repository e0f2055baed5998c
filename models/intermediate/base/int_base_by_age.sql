-- The counts in strict five-year ages, for the methods that need them. Wider groups are split
-- evenly.
with
    whole as (select * from {{ ref("int_base_total") }} where has_all_ages),
    counts as not materialized(select * from {{ ref("int_base_count") }}),
    age_groups as ({{ five_year_groups("counts", "population_with_unstated") }}),
    groups as (
        select
            *,
            unnest(
                range(least(age_from, 100), least(coalesce(age_to, age_from), 100) + 1, 5)
            )::integer as lower_age,
            population / coalesce(
                (least(coalesce(age_to, age_from + 4), 104) + 1 - least(age_from, 100)) / 5, 1
            ) as people
        from age_groups
        semi join whole using (dataset, area_id, census_date)
        where age_kind = 'group'
    ),
    with_totals as ({{ with_total_residence("groups") }})
select
    dataset,
    area_id,
    census_date,
    residence,
    sex,
    lower_age as age_from,
    bool_or(age_to is null) as is_open,
    sum(people) as population
from with_totals
group by all
