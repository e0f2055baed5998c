-- Birth rates and the TFR by reverse survival: those births over the people and the women of the
-- time (the North-East India paper).
with
    lived as (select * from {{ ref("int_life_table_group") }}),
    births as (
        select *, 'female' as sex, {{ middle_year() }} as year from {{ ref("int_reverse_birth") }}
    ),
    women as (
        select *
        from {{ ref("int_base_by_age") }}
        where sex = 'female' and age_from between 10 and 60
    ),
    fertility_pattern as (select * from {{ ref("int_fertility_pattern") }}),
    schedules as (select * from {{ ref("int_fertility_schedule") }}),
    by_age as (select * from {{ ref("int_base_by_age") }}),
    growth_rates as (select * from {{ ref("int_growth_rate") }}),
    patterns as ({{ nearest_source("births", "fertility_pattern", "schedule_id", any_year=true) }}),
    served as materialized(
        select * from births join patterns using (dataset, area_id, residence, sex, year)
    ),
    combinations as (select distinct schedule_id, life_table_id, years_before_census from served),
    -- The women of an age some years ago are found between those of that age 0, 5 and 10 years
    -- before the census, each brought back from the group they had reached by it.
    weights as (
        select
            schedule_id,
            life_table_id,
            years_before_census,
            age_from + years_back as age_from,
            sum(
                share_of_tfr
                / 5
                * (1 - abs(years_back - years_before_census) / 5)
                * before.years
                / nullif(later.years, 0)
            ) as weight
        from combinations
        join schedules using (schedule_id)
        join range(0, 11, 5) as steps(years_back) on abs(years_back - years_before_census) < 5
        join lived as before using (life_table_id)
        join lived as later using (life_table_id)
        where before.age = age_from and later.age = age_from + years_back
        group by all
    ),
    exposure as (
        select
            dataset,
            area_id,
            census_date,
            residence,
            method,
            schedule_id,
            sum(weight * population) as weighted_women
        from served
        join weights using (schedule_id, life_table_id, years_before_census)
        join women using (dataset, area_id, census_date, residence, age_from)
        group by all
        having not bool_or(is_open)
    ),
    totals as (
        select dataset, area_id, census_date, residence, sum(population) as population
        from by_age
        semi join births using (dataset)
        group by all
    )
select
    births.* exclude (sex, year, male_births, female_births, years_before_census),
    schedule_id,
    male_births + female_births as births_per_year,
    {% for sex in ["male", "female"] %}
        1000
        * {{ sex }}_births
        / nullif(
            {{ moved_back("population", "growth_rate", "years_before_census") }}, 0
        ) as {{ sex }}_birth_rate_per_1000,
    {% endfor %}
    male_births / nullif(female_births, 0) as sex_ratio_at_birth,
    births_per_year / nullif(weighted_women, 0) as tfr
from births
left join exposure using (dataset, area_id, census_date, residence, method)
join totals using (dataset, area_id, census_date, residence)
left join growth_rates using (dataset, area_id, census_date, residence)
