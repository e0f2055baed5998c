-- The life table that serves each year of the interval, for each area and sex.
with
    series as (select distinct pair_id, area_id, sex from {{ ref("int_cohort") }}),
    -- A table pooled from an area's parts is passed over: their own ratios add up exactly.
    tables as (select * from {{ ref("int_life_table_source") }} where evidence != 'areas'),
    pairs as (select * from {{ ref("int_census_pair") }}),
    needs as (
        select
            pair_id,
            dataset,
            area_id,
            'total' as residence,
            sex,
            cohort_years,
            {{ year_from("end_date") }} - cohort_years + unnest(range(cohort_years)) as year
        from series
        join pairs using (pair_id)
    ),
    chosen as ({{ nearest_source("needs", "tables", "life_table_id") }})
select pair_id, needs.area_id, needs.sex, {{ life_table_facts("needs.area_id") }}
from needs
join chosen using (dataset, area_id, residence, sex, year)
join tables as sources using (life_table_id)
group by pair_id, needs.area_id, needs.sex
having count(*) = min(cohort_years)
