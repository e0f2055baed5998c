-- Summary indicators of each projected area and step.
{% set slack = 0.001 %}  -- of its people, whom an area may lose to a sex that its regions lack
with

    labels as (select * from {{ ref("int_projection_label") }}),
    base_censuses as (select *, census_date as base_date from {{ ref("int_base_total") }}),
    ancestors as (select * from {{ ref("int_area_ancestor") }}),
    results as (select * from {{ ref("int_projection") }}),

    runs as (select * from {{ ref("int_projection_run") }}),
    within as (
        select run_id, region, residence, ancestor_id as area_id
        from labels
        join ancestors using (dataset, area_id)
    ),
    ages as (select *, {{ each_age() }} from results where by_age is not null),
    -- Levels count from 0, so 3 is lower secondary.
    by_region as (
        select
            run_id,
            region,
            step::integer as step,
            age_from as age,
            sum(value_at_age) filter (quantity = 'population') as people,
            sum(value_at_age) filter (sex = 1) as women,
            sum(value_at_age) filter (level >= 3) as schooled,
            sum(value_at_age) filter (level >= 3 and sex = 1) as schooled_women,
            sum(value_at_age) filter (quantity = 'births_by_age') as births
        from ages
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
    region_totals as (
        select run_id, region, step::integer as step, sum(value) as people
        from results
        where quantity = 'population'
        group by all
    ),
    life_expectancies as (
        select
            run_id,
            area_id,
            step,
            {% for sex in ["male", "female"] %}
                sum(value * people) filter (sex = {{ loop.index0 }}) / nullif(
                    sum(people) filter (sex = {{ loop.index0 }}), 0
                ) as {{ sex }}_life_expectancy,
            {% endfor %}
        from results
        join region_totals using (run_id, region, step)
        join within using (run_id, region)
        where quantity = 'life_expectancy'
        group by all
    ),
    -- An area is reported only if its regions hold all the people it was counted with.
    whole as (
        select run_id, area_id
        from indicators
        join runs using (run_id)
        left join base_censuses as census using (dataset, area_id, base_date)
        where
            step = 0
            and census.calendar_id is not null
            and abs(indicators.population - census.population * to_complete)
            <= {{ slack }} * census.population + 0.5
    ),
    scenario_runs as (select distinct run_id, dataset, scenario, base_year from labels)
select
    dataset,
    scenario,
    base_year,
    area_id,
    base_year + 5 * step as year,
    indicators.* exclude (run_id, area_id, step, working_age),
    male_life_expectancy,
    female_life_expectancy
from indicators
semi join whole using (run_id, area_id)
left join life_expectancies using (run_id, area_id, step)
join scenario_runs using (run_id)
