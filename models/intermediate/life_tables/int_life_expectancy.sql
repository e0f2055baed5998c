-- Each life expectancy that has no table of its own, with what will shape one for it: a standard
-- table, the model life tables, and child mortality.
-- Those who survive childhood could not live longer than this, to make up for more who do not.
{% set longest_life = 97 %}
with
    known as (select * from {{ ref("int_life_expectancy_known") }}),
    numbered as (select max(life_table_id) as last_id from {{ ref("int_life_table_abridged") }}),
    life_expectancy_estimated as ({{ estimated_life_expectancies() }}),
    life_expectancy_pooled as (select * from {{ ref("int_life_expectancy_pooled") }}),
    areas as (select dataset, area_id, patterns from {{ ref("int_area") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    child_mortality as (select * from {{ ref("int_child_mortality") }}),
    methods as ({{ methods("life_table") }}),
    -- A rural or urban table is a better standard for the whole area than the built-in one.
    full_tables as (
        select *
        from known
        where life_table_id is not null
        union all
        select * replace ('total' as residence, preference + 1 as preference)
        from known
        where life_table_id is not null and residence != 'total'
    ),
    estimates as (
        select *
        from life_expectancy_estimated
        union all by name
        select life_expectancy_pooled.*, methods.* exclude (method, is_reference)
        from life_expectancy_pooled
        join methods using (method)
    ),
    without_table as (
        select * exclude (life_table_id)
        from known
        where life_table_id is null
        union all by name
        select *
        from estimates
        anti join known using (dataset, area_id, first_year, last_year, residence, sex)
    ),
    targets as (select *, {{ middle_year() }} as year from without_table),
    standards as ({{ nearest_source("targets", "full_tables", "life_table_id", any_year=true) }}),
    sound as (select * from known where doubt is null),
    -- A whole that is pooled from its parts takes the pattern of the one that is most like it.
    of_parts as (
        select
            targets.dataset,
            targets.area_id,
            targets.residence,
            targets.sex,
            targets.first_year,
            targets.last_year,
            arg_min(
                life_table_id, (abs(parts.life_expectancy - targets.life_expectancy), life_table_id)
            ) as part_table_id
        from targets
        join areas using (dataset, area_id)
        join ancestors on targets.dataset = ancestors.dataset and targets.area_id = ancestor_id
        join
            sound as parts
            on (
                ancestors.dataset,
                ancestors.area_id,
                targets.residence,
                targets.sex,
                targets.first_year
            )
            = (parts.dataset, parts.area_id, parts.residence, parts.sex, parts.first_year)
        where targets.evidence = 'areas' and patterns = 'world'
        group by all
    ),
    childhood as (
        select distinct
            on (dataset, area_id, residence, sex, targets.first_year, targets.last_year)
            dataset,
            area_id,
            residence,
            sex,
            targets.first_year,
            targets.last_year,
            infant_q,
            under_five_q,
            model_e0,
            life_expectancy / (1 - given_q) < {{ longest_life }} as is_possible
        from targets
        join child_mortality as child using (dataset, area_id, residence, sex)
        where {{ periods_are_near("targets", "child") }}
        order by abs(child.first_year + child.last_year - 2 * year), child.first_year
    )
select
    last_id + row_number() over (
        order by dataset, area_id, first_year, last_year, residence, sex, preference
    ) as life_table_id,
    targets.* exclude (year),
    coalesce(
        part_table_id, standards.life_table_id, if(patterns = 'india', 0, null)
    ) as standard_id,
    if(patterns = 'india', null, {{ model_sex("sex") }}) as model_sex,
    if(is_possible, infant_q, null) as infant_q,
    if(is_possible, under_five_q, null) as under_five_q,
    model_e0 as e0_of_child_mortality
from targets
cross join numbered
join areas using (dataset, area_id)
left join of_parts using (dataset, area_id, residence, sex, first_year, last_year)
left join childhood using (dataset, area_id, residence, sex, first_year, last_year)
left join standards using (dataset, area_id, residence, sex, year)
