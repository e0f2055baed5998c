-- Every schedule of fertility by age: supplied, from P/F ratios or parity increments, or a
-- reference pattern, which is the SRS's or the world's.
with
    supplied as (select *, 'observed' as method from {{ ref("int_fertility_given") }}),
    parity_fertility as (select * from {{ ref("int_parity_fertility") }}),
    pf_fertility as (select * from {{ ref("int_pf_fertility") }}),
    reference_fertility as (select * from {{ ref("reference_fertility") }}),
    areas as (select * from {{ ref("int_area") }}),
    world_pathways as (select * from {{ ref("world_pathways") }}),
    schedules as (
        select *
        from supplied
        union all by name
        select *, 'total' as education, 'parity_increment' as method
        from parity_fertility
        union all by name
        select *, 'total' as education
        from pf_fertility
        union all by name
        select
            dataset,
            area_id,
            residence,
            'total' as education,
            first_year,
            last_year,
            'reference' as method,
            category::integer as age_from,
            value / 1000 as births_per_woman
        from reference_fertility, areas
        where measure = 'age_pattern' and area_level = 0 and patterns = 'india'
        union all by name
        select
            dataset,
            area_id,
            'total' as residence,
            'total' as education,
            0 as first_year,
            0 as last_year,
            'reference' as method,
            age_from,
            value as births_per_woman
        from world_pathways, areas
        where coefficient = 'today' and area_level = 0 and patterns = 'world'
    )
select
    dense_rank() over (
        order by dataset, area_id, residence, education, first_year, last_year, method
    ) as schedule_id,
    * replace (age_from::integer as age_from, coalesce(is_adjusted, false) as is_adjusted),
    births_per_woman / nullif(
        sum(births_per_woman) over (
            partition by dataset, area_id, residence, education, first_year, last_year, method
        ),
        0
    ) as share_of_tfr
from schedules
