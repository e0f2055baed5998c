-- Where no flows can be used: the log of the ratio by which migration changed each region's
-- cohorts in five years, from the last estimates of net migration. A cohort's yearly rate is
-- ln(counted / expected survivors) / years, less what all the country's areas share.
{% set end_age = 80 %}  -- from here the residual is mostly misstated ages and deaths
{% set added_people = 10 %}  -- on each side of a ratio, so that a handful cannot set a rate
{% set largest_log_ratio = 1 %}  -- a cohort at most nearly triples in a step
{% set recent_years = 4.5 %}  -- intervals that end within one step of the last are pooled with it
with
    estimates as (
        select *
        from {{ ref("int_net_migration") }}
        where age_to < {{ end_age }} and net_forward is not null
    ),
    pairs as (select * from {{ ref("int_census_pair") }} where has_cohorts),
    caveats as (select * from {{ ref("int_pair_caveat") }}),
    flows as (select * from {{ ref("int_projection_migration") }}),
    projection_region as (select * from {{ ref("int_projection_region") }}),
    countries as (select dataset, area_id, country_no from {{ ref("int_area") }}),
    -- Life-table ratios come first, since they do not take an area's mortality for migration.
    methods as ({{ methods("projected_migration") }}),
    regions as (
        select *
        from projection_region
        join countries using (dataset, area_id)
        anti join flows using (dataset_id)
        qualify count(distinct area_id) over (partition by country_no) > 1
    ),
    areas as (select distinct dataset, calendar_id, area_id, country_no, base_date from regions),
    recent as (
        select *
        from pairs
        join areas using (dataset, calendar_id)
        where end_date <= base_date
        qualify
            max(end_date) over (partition by dataset, calendar_id) - end_date
            < {{ recent_years }} * 365
    ),
    cohorts as (
        select
            *,
            -- Children were there only since their birth.
            least(cohort_years, (age_from + age_to + 1) / 2) as years,
            -- People whom either census left out are put back, so as not to pass for migrants.
            end_population * end_to_complete as counted,
            greatest(end_population - net_forward, 0)
            * end_to_complete
            * pow(start_to_complete / end_to_complete, years / cohort_years) as survivors
        from estimates
        join methods using (method)
        join recent using (pair_id, area_id)
        join caveats using (pair_id, area_id)
    ),
    -- What all areas share is a change in coverage.
    rates as (
        select
            *,
            coalesce(sum(counted) over cohort / nullif(sum(survivors) over cohort, 0), 1) as shared,
            ln((counted + {{ added_people }}) / (survivors * shared + {{ added_people }}))
            / years as yearly_rate,
            age_from - greatest(cohort_years - 5, 0) as youngest
        from cohorts
        window cohort as (partition by pair_id, country_no, method, sex, age_from)
        qualify preference = min(preference) over (partition by pair_id, area_id)
    ),
    gains as (
        select dataset, area_id, 5 * sum(counted * yearly_rate) / nullif(sum(counted), 0) as gain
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
        join range(0, {{ end_age }}, 5) as ages(age) on age <= age_to and age + 4 >= youngest
    ),
    steps as (
        select
            dataset,
            area_id,
            sex,
            age_from,
            -- Those aged 0-4 at the end were there for half the step.
            least(5, age_from + 2.5) * sum(weight * yearly_rate) / sum(weight) as unlimited,
            arg_min(method, preference) as method,
            year(min(start_date)) as first_year,
            year(max(end_date)) as last_year
        from passed
        where sex in ('male', 'female')
        group by dataset, area_id, sex, age_from
    )
select
    dataset_id,
    region,
    sex,
    age_from,
    {{ clamp("unlimited", - largest_log_ratio, largest_log_ratio) }} as log_ratio,
    greatest(gain, 0) as area_gain,
    method,
    first_year,
    last_year,
    log_ratio != unlimited as is_limited
from steps
join regions using (dataset, area_id)
join gains using (dataset, area_id)
