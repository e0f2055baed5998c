-- People by education at two successive censuses, both on the boundaries of the second.
{% set pair = "pair_id, area_id" %}
with
    education as (select * rename(area_id as part_id) from {{ ref("int_education") }}),
    pairs as (select * from {{ ref("int_census_pair") }} where is_successive),
    pair_areas as (select * from {{ ref("int_pair_area") }}),
    caveats as ({{ say_pair_caveats() }}),
    all_areas as (select * from {{ ref("int_area") }}),
    parts as (select * from pair_areas semi join pairs using (pair_id)),
    counted as (
        select distinct dataset, part_id, census_date, true as has_education from education
    ),
    areas as (
        select {{ pair }}
        from parts
        left join counted using (dataset, part_id, census_date)
        group by all
        having count(has_education) = count(*)
    ),
    cells as (
        select {{ pair }}, is_start, weight, education.*
        from parts
        semi join areas using ({{ pair }})
        join education using (dataset, part_id, census_date)
    ),
    -- Only what both censuses split by can be compared.
    splits as (
        select
            pair_id,
            bool_and(residence != 'total') as by_residence,
            bool_and(sex != 'both') as by_sex,
            bool_and(age_kind != 'all') as by_age
        from cells
        group by all
    ),
    groups as ({{ common_age_groups("cells", "pair_id", 5) }}),
    sums as (
        select
            {{ pair }},
            if(by_residence, residence, 'total') as residence,
            if(by_sex, sex, 'both') as sex,
            if(by_age, age_kind, 'all') as age_kind,
            if(by_age, group_from, null) as age_from,
            if(by_age, group_to, null) as age_to,
            education,
            education_rank,
            greatest(sum(weight * population) filter (is_start), 0) as start_population,
            greatest(sum(weight * population) filter (not is_start), 0) as end_population
        from cells
        join splits using (pair_id)
        left join groups using (pair_id, age_from)
        group by all
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    start_date,
    end_date,
    residence,
    sex,
    age_from,
    age_to,
    {{ age_group_label("age_kind", "age_from", "age_to") }} as age_group,
    education,
    education_rank,
    start_population,
    end_population,
    boundary_adjustment,
    coverage_warning
from sums
join caveats using ({{ pair }})
join pairs using (pair_id)
join all_areas using (dataset, area_id)
