-- Where several tables count an area by age, the finest ages that they give together.
{% set census = "dataset, area_id, census_date" %}
with
    counts as (select * from {{ ref("int_table_count") }} where age_kind != 'all'),
    tables as (select distinct {{ census }}, source_table from counts),
    several as (
        select {{ census }}, string_agg(source_table, ' + ' order by source_table) as source_table
        from tables
        group by all
        having count(*) > 1
    ),
    -- Where tables disagree on a group, the checks say so, and the first file's count stands.
    cells as (
        select
            * exclude (source_table, population, place),
            arg_min(population, place) as population,
            min(place) as place
        from counts
        semi join several using ({{ census }})
        group by all
    ),
    groups as (select * from cells where age_kind = 'group'),
    finest as ({{ finest_age_groups("groups", census ~ ", residence, sex") }}),
    -- A table that shares no bound of age with the others cannot be fitted among them.
    unlinked as (
        select {{ census }}
        from finest
        qualify
            age_from <= lag(coalesce(age_to, 999)) over (
                partition by {{ census }}, residence, sex order by age_from
            )
    ),
    combined as (
        select *, 'group' as age_kind
        from finest
        union all by name
        select *, false as is_derived
        from cells
        where age_kind = 'unstated'
    )
select *
from combined
join several using ({{ census }})
anti join unlinked using ({{ census }})
