with recursive
    gains as (select * from {{ ref("int_life_expectancy_gain") }}),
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
            first_mid_year - (first_year + last_year + 1) / 2 as years_to_start,
            {{ source_note("description", "tables.area_id", "regions.area_id") }} as source
        from
            (
                select
                    *,
                    unnest(['male', 'female']) as sex,
                    unnest([male_table_id, female_table_id]) as life_table_id
                from {{ ref("int_projection_region") }}
            ) as regions
        join {{ ref("int_life_table_source") }} as tables using (life_table_id)
    ),
    recent as (
        select dataset_id, region, regions.sex, avg(gain) as recent_gain
        from regions
        join
            gains
            on (regions.dataset, lender_id, table_sex) = (gains.dataset, gains.area_id, gains.sex)
        where
            gains.residence in (regions.residence, 'total') and abs(mid_year - first_mid_year) <= 12
        group by all
    ),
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
        from {{ ref("int_projection_parameter") }}
        join {{ ref("int_projection_run") }} using (run_id, dataset_id)
        join regions using (dataset_id, dataset, region, sex)
        left join recent using (dataset_id, region, sex)
        left join
            (select distinct dataset, sex as table_sex, intercept, slope from gains) using (
                dataset, table_sex
            )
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
    ),
    beside_urban as (
        select
            run_id,
            region,
            sex,
            step,
            area_id,
            life_table_id,
            source,
            e0,
            parameters['life_expectancy'] as given_e0,
            parameters['life_expectancy_shift'] as shift,
            if(
                residence = 'rural',
                max(e0) filter (residence = 'urban') over (partition by run_id, area_id, sex, step),
                e0
            ) as urban_e0
        from path
        join {{ ref("int_projection_parameter") }} using (run_id, region, sex, step)
        join regions using (dataset_id, region, sex)
    ),
    gaps as (
        select
            *,
            greatest(
                first(urban_e0 - e0) over (partition by run_id, region, sex order by step), 0
            ) as starting_gap
        from beside_urban
    )
-- Life tables end at 100+, so life expectancy is held short of it.
select
    run_id,
    region,
    sex,
    step,
    life_table_id,
    least(
        greatest(
            coalesce(given_e0, least(greatest(e0, urban_e0 - starting_gap), urban_e0)) + shift, 10
        ),
        98
    ) as life_expectancy,
    if(given_e0 is null, 'gains from a table ', 'scenario, with the ages of a table ')
    || source as source
from gaps
