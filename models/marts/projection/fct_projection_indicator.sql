with
    labels as (select * from {{ ref("int_projection_label") }}),
    within as (
        select
            run_id,
            region,
            dataset,
            scenario,
            base_year,
            residence,
            len(education_names) > 1 as has_education,
            ancestor_id as area_id
        from labels
        join {{ ref("int_area_ancestor") }} using (dataset, area_id)
    ),
    -- Levels count from 0, so 3 is lower secondary.
    by_region as (
        select
            run_id,
            region,
            step::integer as step,
            5 * age::integer as age,
            sum(value) filter (quantity = 'population') as people,
            sum(value) filter (sex = 1) as women,
            sum(value) filter (level >= 3) as schooled,
            sum(value) filter (level >= 3 and sex = 1) as schooled_women,
            sum(value) filter (quantity = 'births_by_age') as births
        from {{ ref("int_projection") }}
        where age is not null
        group by all
    ),
    by_area as (
        select
            run_id,
            area_id,
            step,
            age,
            sum(people) as people,
            sum(people) filter (residence = 'urban') as urban,
            sum(women) as women,
            sum(schooled) as schooled,
            sum(schooled_women) as schooled_women,
            sum(births) as births
        from by_region
        join within using (run_id, region)
        group by all
    ),
    running as (
        select
            *,
            sum(people) over (partition by run_id, area_id, step order by age) as up_to,
            sum(people) over (partition by run_id, area_id, step) / 2 as half,
            (women + lead(women) over (partition by run_id, area_id, age order by step))
            / 2 as mean_women
        from by_area
    ),
    indicators as (
        select
            run_id,
            area_id,
            step,
            sum(people) as population,
            sum(urban) / nullif(population, 0) as urban_share,
            sum(births / nullif(mean_women, 0)) as tfr,
            min(age + 5 * (1 - (up_to - half) / people)) filter (
                up_to >= half and up_to - people < half
            ) as median_age,
            nullif(sum(people) filter (age between 15 and 60), 0) as working_age,
            100 * sum(people) filter (age < 15) / working_age as child_dependency_per_100,
            100 * sum(people) filter (age >= 65) / working_age as old_age_dependency_per_100,
            sum(schooled_women) filter (age between 20 and 35) / nullif(
                sum(women) filter (age between 20 and 35), 0
            ) as women_20_39_lower_secondary_share,
            sum(schooled) filter (age between 15 and 60)
            / working_age as aged_15_64_lower_secondary_share
        from running
        group by run_id, area_id, step
    ),
    life_expectancies as (
        select
            run_id,
            area_id,
            step,
            {% for sex in ["male", "female"] %}
                sum(life_expectancy * people) filter (sex = '{{ sex }}')
                / nullif(sum(people) filter (sex = '{{ sex }}'), 0) as {{ sex }}_life_expectancy,
            {% endfor %}
        from {{ ref("int_projection_mortality") }}
        join
            (select run_id, region, step, sum(people) as people from by_region group by all) using (
                run_id, region, step
            )
        join within using (run_id, region)
        group by all
    ),
    -- An area is reported only if its regions hold all the people it was counted with.
    whole as (
        select run_id, area_id
        from indicators
        join {{ ref("int_projection_run") }} using (run_id)
        left join
            (select *, census_date as base_date from {{ ref("int_census") }}) as census using (
                dataset, area_id, base_date
            )
        where
            step = 0
            and abs(indicators.population - census.population) <= 0.001 * census.population + 0.5
    )
select
    dataset,
    area_id,
    area_name,
    area_level,
    scenario,
    base_year + 5 * step as year,
    population,
    urban_share,
    tfr,
    male_life_expectancy,
    female_life_expectancy,
    median_age,
    child_dependency_per_100,
    old_age_dependency_per_100,
    child_dependency_per_100 + old_age_dependency_per_100 as total_dependency_per_100,
    women_20_39_lower_secondary_share,
    aged_15_64_lower_secondary_share,
    caveat
from indicators
semi join whole using (run_id, area_id)
left join life_expectancies using (run_id, area_id, step)
join (select distinct run_id, dataset, scenario, base_year from labels) using (run_id)
join {{ ref("dim_scenario") }} using (dataset, scenario, base_year)
join {{ ref("int_area") }} using (dataset, area_id)
