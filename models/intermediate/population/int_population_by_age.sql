with
    groups as (
        select
            *,
            unnest(
                range(least(age_from, 100), least(coalesce(age_to, age_from), 100) + 1, 5)
            )::integer as lower_age,
            population_with_unstated / coalesce(
                (least(coalesce(age_to, age_from + 4), 104) + 1 - least(age_from, 100)) / 5, 1
            ) as people
        from {{ ref("int_population_group") }}
        semi join
            (select * from {{ ref("int_census") }} where has_all_ages) using (
                dataset, area_id, census_date
            )
        where age_kind = 'group'
    )
select
    dataset,
    area_id,
    census_date,
    residence,
    sex,
    lower_age as age_from,
    bool_or(age_to is null) as is_open,
    sum(people) as population
from ({{ with_total_residence("groups") }})
group by all
