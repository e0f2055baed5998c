-- Each region's life expectancy step by step. Its own recent gain gives way to the general one for
-- its level (KC, Speringer and Wurzer 2017, section 2.2).
{% set recent_years = 12 %}  -- a gain is recent if it began in the ten years before the census
with recursive
    gains as (select * from {{ ref("int_life_expectancy_gain") }}),
    by_sex as (
        select
            *,
            unnest(['male', 'female']) as sex,
            unnest([male_table_id, female_table_id]) as life_table_id
        from {{ ref("int_projection_region") }}
    ),
    table_sources as (select * from {{ ref("int_life_table_source") }}),
    projection_parameter as (select * from {{ ref("int_projection_parameter") }}),
    runs as (select * from {{ ref("int_projection_run") }}),
    regions as (
        select
            dataset_id,
            regions.dataset,
            region,
            regions.area_id,
            regions.residence,
            regions.sex,
            life_table_id,
            life_expectancy,
            tables.area_id as lender_id,
            tables.sex as table_sex,
            {{ decimal_year("base_date") }} + 2.5 as first_mid_year,
            first_mid_year - (first_year + last_year + 1) / 2 as years_to_start
        from by_sex as regions
        join table_sources as tables using (life_table_id)
    ),
    recent as (
        select dataset_id, region, regions.sex, avg(gain) as recent_gain
        from regions
        join
            gains
            on (regions.dataset, lender_id, table_sex) = (gains.dataset, gains.area_id, gains.sex)
        where
            gains.residence in (regions.residence, 'total')
            and abs(mid_year - first_mid_year) <= {{ recent_years }}
        group by all
    ),
    lines as (select distinct dataset, sex as table_sex, intercept, slope from gains),
    settings as (
        select
            run_id,
            dataset_id,
            region,
            regions.sex,
            steps,
            life_expectancy,
            years_to_start,
            recent_gain,
            intercept,
            slope,
            parameters['life_expectancy_gain_floor'] as floor,
            parameters['life_expectancy_gain_cap'] as cap,
            parameters['mortality_convergence_years'] as convergence_years
        from projection_parameter
        join runs using (run_id, dataset_id)
        join regions using (dataset_id, dataset, region, sex)
        left join recent using (dataset_id, region, sex)
        left join lines using (dataset, table_sex)
        where step = 0
    ),
    {% set general_gain = "greatest(intercept + slope * path.e0, floor)" %}
    path as (
        select
            run_id,
            region,
            sex,
            0 as step,
            life_expectancy
            + years_to_start
            / 5
            * least(
                coalesce(recent_gain, greatest(intercept + slope * life_expectancy, floor)), cap
            ) as e0
        from settings
        union all
        select
            run_id,
            region,
            sex,
            step + 1,
            e0 + least(
                {{ general_gain }}
                + coalesce(recent_gain - {{ general_gain }}, 0)
                * greatest(1 - 5 * (step + 1) / convergence_years, 0),
                cap
            )
        from path
        join settings using (run_id, region, sex)
        where step + 1 < steps
    )
select
    run_id,
    region,
    sex,
    step,
    area_id,
    residence,
    life_table_id,
    table_sex,
    life_expectancy as known_e0,
    years_to_start,
    e0
from path
join runs using (run_id)
join regions using (dataset_id, region, sex)
