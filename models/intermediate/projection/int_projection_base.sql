-- The base population by region, sex, age and education. The open group is spread by the life
-- table, and further sexes and the people whom the census left out pro rata.
with
    regions as (select *, base_date as census_date from {{ ref("int_projection_region") }}),
    lived as (
        select life_table_id, age, years + 1e-12 as years from {{ ref("int_life_table_group") }}
    ),
    population_by_age as (select * from {{ ref("int_base_by_age") }}),
    totals as (select dataset, area_id, census_date, to_complete from {{ ref("int_base_total") }}),
    projection_education as (select * from {{ ref("int_projection_education") }}),
    cells as (
        select
            dataset_id,
            region,
            sex,
            age_from,
            is_open,
            to_complete > 1 as is_completed,
            population * to_complete as population,
            if(sex = 'male', male_table_id, female_table_id) as life_table_id,
            sum(counts.population) over whole / nullif(
                sum(counts.population) filter (sex in ('male', 'female')) over whole, 0
            ) as factor
        from population_by_age as counts
        join totals using (dataset, area_id, census_date)
        join regions using (dataset, area_id, census_date, residence)
        window whole as (partition by dataset_id, region)
    ),
    by_age as (
        select
            dataset_id,
            region,
            sex,
            age as age_from,
            is_completed,
            population
            * coalesce(factor, 1)
            * years
            / sum(years) over (partition by dataset_id, region, sex, cells.age_from) as population
        from cells
        join lived using (life_table_id)
        where
            sex in ('male', 'female')
            and (age = cells.age_from or (is_open and age > cells.age_from))
    )
select
    dataset_id,
    region,
    sex,
    age_from,
    coalesce(education_rank, 1) as education_rank,
    sum(population * coalesce(share, 1)) as population,
    is_completed
from by_age
left join projection_education using (dataset_id, region, sex, age_from)
group by all
