-- The counts that stand for each area and census. Tables hold totals beside their parts, and
-- describe the same people, so one table and one way of splitting it is chosen: the finest that
-- holds everyone.
{% set census = "dataset, area_id, census_date" %}
{% set shape = "source_table, is_combined, has_ages, has_sexes, has_residence" %}
with
    table_count as not materialized(select * from {{ ref("int_table_count") }}),
    combined_count as not materialized(select * from {{ ref("int_combined_count") }}),
    counts as not materialized(
        select *, false as is_combined
        from table_count
        union all by name
        select *, true as is_combined
        from combined_count
    ),
    shaped as not materialized(
        select
            *,
            age_kind != 'all' as has_ages,
            sex != 'both' as has_sexes,
            residence != 'total' as has_residence
        from counts
    ),
    shapes as (
        select
            {{ census }},
            {{ shape }},
            count(*) as cells,
            {{ holds_all("sum(population)", "max(sum(population)) over census") }} as is_whole,
            has_ages and count(age_from) = 0 as is_all_unstated
        from shaped
        group by {{ census }}, {{ shape }}
        window census as (partition by {{ census }})
    ),
    best as (
        select distinct on ({{ census }}) *
        from shapes
        order by
            is_whole desc,
            is_all_unstated,
            has_ages desc,
            has_sexes desc,
            has_residence desc,
            cells desc,
            is_combined,
            source_table
    )
select {{ census }}, source_table, residence, sex, age_kind, age_from, age_to, population, place
from shaped
semi join best using ({{ census }}, {{ shape }})
