-- Where no flows can be used: the log of the ratio by which migration changed each region's cohorts
-- in five years, relative to the whole, from the last estimates of net migration.
with
    estimates as (select * from {{ ref("int_net_migration") }}),
    pairs as (select * from {{ ref("int_census_pair") }} where has_cohorts),
    incomplete as (select * from {{ ref("int_pair_caveat") }} where coverage_warning is not null),
    flows as (select * from {{ ref("int_projection_migration") }}),
    projection_region as (select * from {{ ref("int_projection_region") }}),
    countries as (select dataset, area_id, country_no from {{ ref("int_area") }}),
    regions as (
        select *
        from projection_region
        join countries using (dataset, area_id)
        anti join flows using (dataset_id)
        qualify count(distinct area_id) over (partition by country_no) > 1
    ),
    areas as (select distinct dataset, area_id, country_no, base_date from regions),
    recent as (
        select *
        from pairs
        join areas using (dataset)
        where end_date <= base_date
        qualify max(end_date) over (partition by dataset) - end_date < 4.5 * 365
    ),
    -- From age 80 the residual is mostly misstated ages and deaths, so it is not carried on. Nor
    -- is that of an area whose census is known to have left people out.
    cohorts as (
        select *, greatest(end_population - net_forward, 0) as expected
        from estimates
        join recent using (pair_id, area_id)
        anti join incomplete using (pair_id, area_id)
        where method in ('life_table', 'census') and age_to < 80 and net_forward is not null
    ),
    -- Life-table ratios are preferred, since they do not take an area's mortality for migration.
    -- What all areas share is a change in coverage, and is taken out. Ten people are added on each
    -- side, so that a handful cannot set a rate.
    rates as (
        select
            *,
            coalesce(
                sum(end_population) over cohort / nullif(sum(expected) over cohort, 0), 1
            ) as shared,
            ln((end_population + 10) / (expected * shared + 10))
            / least(cohort_years, (age_from + age_to + 1) / 2) as yearly_rate,
            age_from - greatest(cohort_years - 5, 0) as youngest
        from cohorts
        window cohort as (partition by pair_id, country_no, method, sex, age_from)
        qualify
            method = 'life_table'
            or not bool_or(method = 'life_table') over (partition by pair_id, area_id)
    ),
    gains as (
        select
            dataset,
            area_id,
            5 * sum(end_population * yearly_rate) / nullif(sum(end_population), 0) as gain
        from rates
        group by all
    ),
    -- A step that ends at an age takes the rates of the cohorts that passed through that age.
    passed as (
        select
            rates.* exclude (sex, age_from),
            unnest(if(sex = 'both', ['male', 'female'], [sex])) as sex,
            age::integer as age_from,
            (age_to - rates.age_from + 1)
            * {{ share_within("youngest", "age_to", "age", "age + 4") }} as weight
        from rates
        join range(0, 80, 5) as ages(age) on age <= age_to and age + 4 >= youngest
    )
select
    dataset_id,
    region,
    sex,
    age_from,
    -- Those aged 0-4 at the end were there for half the step.
    greatest(
        least(least(5, age_from + 2.5) * sum(weight * yearly_rate) / sum(weight), 1), -1
    ) as log_ratio,
    greatest(min(gain), 0) as area_gain,
    'net migration by '
    || replace(max(method), '_', '-')
    || ' ratios, '
    || year(min(start_date))
    || '-'
    || year(max(end_date))
    || ', relative to the whole'
    || if(abs(log_ratio) = 1, ', held at the limit', '') as source
from passed
join regions using (dataset, area_id)
join gains using (dataset, area_id)
where sex in ('male', 'female')
group by dataset_id, region, sex, age_from
