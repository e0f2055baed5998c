-- The counts of each area with coarse ages, in the age groups that are usual in its country. A
-- wide group is split as the other areas' people of those ages are, so that it costs them none of
-- their results. An area that is a sum is added up again.
{% set census = "dataset, area_id, census_date" %}
with
    censuses as (select *, usually_blocked as blocked from {{ ref("int_census") }}),
    population as (select * from {{ ref("int_population") }}),
    areas as (select dataset, area_id, country_id from {{ ref("stg_areas") }}),
    parts as (select * from {{ ref("int_area_part") }}),
    coarse as (select * from censuses where has_coarse_ages),
    groups as ({{ uncut_groups("coarse") }}),
    concerned as (
        select *
        from censuses
        join areas using (dataset, area_id)
        semi join coarse using (dataset, census_date)
    ),
    -- Each cell of an area's own counts, once for each usual group that it touches.
    cells as (
        select population.*, country_id, has_coarse_ages, group_from, group_to
        from population
        join concerned using ({{ census }})
        left join
            groups
            on concerned.blocked = groups.blocked
            and (
                groups.age_from = population.age_from
                or (
                    groups.age_from = group_from
                    and group_from between population.age_from and coalesce(age_to, 999)
                )
            )
        where not population.is_sum_of_areas
    ),
    patterns as (
        select
            dataset,
            country_id,
            census_date,
            group_from,
            sex as pattern_sex,
            sum(population) as people
        from cells
        where not has_coarse_ages
        group by all
    ),
    weighted as (
        -- Where the others have nobody, a group is split evenly.
        select
            cells.*,
            coalesce(sum(people) filter (sex in (pattern_sex, 'both') or pattern_sex = 'both'), 0)
            + 1e-9 as weight
        from cells
        left join patterns using (dataset, country_id, census_date, group_from)
        group by all
    ),
    split as (
        select
            * replace (population * weight / sum(weight) over cell as population),
            count(*) over cell > 1 as is_split
        from weighted
        window cell as (partition by {{ census }}, residence, sex, age_kind, age_from)
    ),
    regrouped as (
        select *
        from split
        where has_coarse_ages
        union all by name
        select
            split.* replace (
                whole.area_id as area_id,
                null as source_table,
                false as is_split,
                if(has_residence, residence, 'total') as residence,
                if(is_unsplit_by_sex, 'both', sex) as sex
            )
        from coarse as whole
        join parts using ({{ census }})
        join
            split
            on (parts.dataset, parts.census_date, part_id)
            = (split.dataset, split.census_date, split.area_id)
    )
select
    {{ census }},
    source_table,
    residence,
    sex,
    age_kind,
    group_from as age_from,
    group_to as age_to,
    sum(population) as population,
    bool_or(is_split) as is_split
from regrouped
group by all
