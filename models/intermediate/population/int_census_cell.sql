-- depends_on: {{ ref("int_checks_passed") }}
with
    -- Overlapping files repeat a cell; the checks have made sure that they agree.
    cells as (
        select
            dataset,
            source_table,
            area_id,
            census_date,
            residence,
            sex,
            education,
            age_kind,
            age_from,
            age_to,
            min(population) as population
        from {{ ref("stg_population") }}
        where age_kind != 'subtotal'
        group by all
    ),
    over_education as (
        select
            * exclude (education, population),
            education = 'total' as is_stated,
            sum(population) as population
        from cells
        group by all
    ),
    counts as (
        select *
        from over_education
        where is_stated
        union all
        select summed.*
        from (select * from over_education where not is_stated) as summed
        anti join
            (select * from over_education where is_stated) as stated
            on (
                summed.dataset,
                summed.source_table,
                summed.area_id,
                summed.census_date,
                summed.residence,
                summed.sex,
                summed.age_kind
            ) = (
                stated.dataset,
                stated.source_table,
                stated.area_id,
                stated.census_date,
                stated.residence,
                stated.sex,
                stated.age_kind
            )
            and coalesce(summed.age_from, 0) <= coalesce(stated.age_to, 999)
            and coalesce(stated.age_from, 0) <= coalesce(summed.age_to, 999)
    ),
    shaped as (
        select
            *,
            age_kind != 'all' as has_ages,
            sex != 'both' as has_sexes,
            residence != 'total' as has_residence
        from counts
    ),
    shapes as (
        select
            dataset,
            area_id,
            census_date,
            source_table,
            has_ages,
            has_sexes,
            has_residence,
            count(*) as cells,
            sum(population)
            >= 0.99
            * max(sum(population)) over (partition by dataset, area_id, census_date) as is_whole,
            has_ages and count(age_from) = 0 as is_all_unstated
        from shaped
        group by dataset, area_id, census_date, source_table, has_ages, has_sexes, has_residence
    ),
    best as (
        select *
        from shapes
        qualify
            row_number() over (
                partition by dataset, area_id, census_date
                order by
                    is_whole desc,
                    is_all_unstated,
                    has_ages desc,
                    has_sexes desc,
                    has_residence desc,
                    cells desc,
                    source_table
            )
            = 1
    )
select
    dataset,
    area_id,
    census_date,
    source_table,
    residence,
    sex,
    age_kind,
    age_from::integer as age_from,
    age_to::integer as age_to,
    population
from shaped
semi join
    best using (dataset, area_id, census_date, source_table, has_ages, has_sexes, has_residence)
