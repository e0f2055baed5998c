-- The counts in five-year groups, or in wider ones where the source has only those. Unstated ages
-- are kept, and also spread pro rata.
-- depends_on: {{ ref("int_checks_passed") }}
with
    cells as (select * from {{ ref("int_population") }}),
    -- Most areas share one scheme of ages, so each scheme is regrouped once.
    schemes as (
        select
            dataset,
            area_id,
            census_date,
            list(distinct{'age_from':age_from, 'age_to':age_to}).list_sort() as spans,
            hash(spans::text) as scheme
        from cells
        group by dataset, area_id, census_date
    ),
    distinct_schemes as (select distinct scheme, spans from schemes),
    spans as (select scheme, unnest(spans, recursive := true) from distinct_schemes),
    groups as ({{ common_age_groups("spans", "scheme", 5) }}),
    regrouped as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            age_kind,
            group_from as age_from,
            group_to as age_to,
            source_table,
            sum(population) as population
        from cells
        join schemes using (dataset, area_id, census_date)
        left join groups using (scheme, age_from)
        group by all
    )
select
    *,
    if(
        age_kind = 'group', coalesce({{ with_unstated_ages() }}, population), null
    ) as population_with_unstated
from regrouped
