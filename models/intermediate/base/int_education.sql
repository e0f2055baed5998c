-- The counts by level of education, with labels mapped to the six levels of KC, Speringer and
-- Wurzer (2017).
with
    all_count as not materialized({{ population_cells() }}),
    education_levels as (select * from {{ ref("education_levels") }}),
    censuses as (select * from {{ ref("int_base_total") }}),
    cells as not materialized(
        select
            dataset,
            source_table,
            area_id,
            census_date,
            residence,
            sex,
            age_kind,
            age_from,
            age_to,
            education as label,
            population,
            age_kind != 'all' as has_ages,
            sex != 'both' as has_sexes,
            residence != 'total' as has_residence
        from all_count
        where education != 'total' and age_kind != 'subtotal'
    ),
    shapes as (
        select distinct
            dataset, area_id, census_date, source_table, has_ages, has_sexes, has_residence
        from cells
    ),
    best as (
        select *
        from shapes
        qualify
            row_number() over (
                partition by dataset, area_id, census_date
                order by has_ages desc, has_sexes desc, has_residence desc, source_table
            )
            = 1
    ),
    own as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            sex,
            age_kind,
            age_from::integer as age_from,
            age_to::integer as age_to,
            coalesce(education, label) as education,
            education_rank,
            sum(population) as population
        from cells
        semi join
            best using (
                dataset, area_id, census_date, source_table, has_ages, has_sexes, has_residence
            )
        left join education_levels using (label)
        group by all
    ),
    uncounted as ({{ uncounted_ancestors("best") }}),
    -- An area is the sum of its parts if those with education hold all its people, split alike.
    links as (
        select links.*
        from uncounted as links
        join best using (dataset, census_date, area_id)
        join censuses as part using (dataset, census_date, area_id)
        join
            censuses as whole
            on links.dataset = whole.dataset
            and links.census_date = whole.census_date
            and ancestor_id = whole.area_id
        window family as (partition by links.dataset, links.census_date, ancestor_id)
        qualify
            {{ same_people("sum(part.population) over family", "whole.population") }}
            and count(distinct(best.has_ages, best.has_sexes, best.has_residence)) over family = 1
    )
select *
from own
union all by name
select own.* exclude (area_id, population), ancestor_id as area_id, sum(population) as population
from own
join links using (dataset, census_date, area_id)
group by all
