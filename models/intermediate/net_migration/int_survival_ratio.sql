-- Each cohort with its survival ratio by each method. An area with no ratios takes those that its
-- parts imply.
with
    all_cohorts as (select * from {{ ref("int_cohort") }}),
    cohort_ages as (select * from {{ ref("int_cohort_age") }}),
    survival_census as (select * from {{ ref("int_survival_census") }}),
    chains as (select * from {{ ref("int_survival_chain") }}),
    survival_life_table as (select * from {{ ref("int_survival_life_table") }}),
    survival_given as (select * from {{ ref("int_survival_given") }}),
    pairs as (select * from {{ ref("int_census_pair") }}),
    countries as (select dataset, area_id, country_id from {{ ref("int_area") }}),
    -- A category that one census lacks was counted under another there.
    in_both as (
        select pair_id, sex
        from all_cohorts
        group by all
        having sum(start_population) > 0 and sum(end_population) > 0
    ),
    cohorts as (
        select pair_id, area_id, sex, age_from, age_to, start_population, end_population
        from all_cohorts
        join cohort_ages using (pair_id, age_from)
        semi join in_both using (pair_id, sex)
    ),
    direct as (
        select
            'census' as method,
            cohorts.*,
            survival_ratio,
            {{ lender("national.area_id", "cohorts.area_id") }} as lender_id
        from cohorts
        join pairs using (pair_id)
        join countries using (dataset, area_id)
        join survival_census as national using (pair_id, sex, age_from)
        where national.area_id = country_id
        union all
        select 'life_table', cohorts.*, survival_ratio, life_table_lender_id
        from cohorts
        join chains using (pair_id, area_id, sex)
        join survival_life_table using (pair_id, life_table_ids, age_from)
        union all
        select
            'given',
            pair_id,
            area_id,
            sex,
            pooled_from,
            nullif(max(coalesce(age_to, 999)), 999),
            sum(start_population),
            sum(end_population),
            min(survival_ratio),
            min(lender_id)
        from cohorts
        join survival_given using (pair_id, area_id, sex, age_from)
        group by pair_id, area_id, sex, pooled_from
    ),
    served as (
        select distinct dataset, method, pair_id, area_id, sex
        from direct
        join pairs using (pair_id)
        where method != 'census'
    ),
    unserved_above as ({{ uncounted_ancestors("served", ["method", "pair_id", "sex"]) }}),
    implied as (
        select
            method,
            pair_id,
            ancestor_id as area_id,
            sex,
            age_from,
            age_to,
            sum(start_population) as start_population,
            sum(end_population) as end_population,
            sum(survival_ratio * start_population)
            / nullif(sum(start_population), 0) as survival_ratio,
            null::text as lender_id
        from direct
        join unserved_above using (method, pair_id, area_id, sex)
        group by all
    )
select *, false as is_from_parts
from direct
where survival_ratio > 0
union all
select implied.*, true
from implied
join cohorts using (pair_id, area_id, sex, age_from)
where {{ same_people("implied.end_population", "cohorts.end_population") }} and survival_ratio > 0
