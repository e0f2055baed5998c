-- Every life table in single years: supplied, fitted, and combined for both sexes.
with
    life_table_graduated as (select * from {{ ref("int_life_table_graduated") }}),
    life_table_fitted as (select * from {{ ref("int_life_table_fitted") }}),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    by_sex as (
        select *
        from life_table_graduated
        union all
        select *
        from life_table_fitted
    )
select *
from by_sex
union all
select
    sources.life_table_id,
    males.age,
    {{ both_sexes("males.lx", "females.lx") }},
    {{ both_sexes("males.tx", "females.tx") }}
from table_sources as sources
join by_sex as males on male_table_id = males.life_table_id
join by_sex as females on female_table_id = females.life_table_id and males.age = females.age
