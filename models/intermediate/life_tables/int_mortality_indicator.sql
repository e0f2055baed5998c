-- What is known of mortality where an infant or crude death rate is given: those rates, the share
-- aged 65+, and any life expectancy of the time.
with
    -- A rate for both sexes serves each, unless the sex has its own.
    rates as (
        select
            * replace (unnest(if(sex = 'both', ['male', 'female', 'both'], [sex])) as sex),
            sex = 'both' as is_shared
        from {{ ref("stg_mortality") }}
        where coalesce(infant_mortality_rate, crude_death_rate) is not null
    ),
    counts as (select * from {{ ref("int_base_count") }}),
    mortality as (select * from {{ ref("stg_mortality") }}),
    life_expectancy_known as (
        select * from {{ ref("int_life_expectancy_known") }} where doubt is null
    ),
    with_totals as ({{ with_total_residence("counts") }}),
    elderly as (
        select
            dataset,
            area_id,
            residence,
            year(census_date) as census_year,
            sum(population * {{ share_within("age_from", "age_to", 65, 999) }})
            / nullif(sum(population), 0) as share_65_plus
        from with_totals
        semi join mortality using (dataset)
        where age_kind = 'group'
        group by all
        having coalesce(min(age_from) filter (age_to is null), 65) >= 65
    )
select
    rates.dataset,
    rates.area_id,
    rates.residence,
    rates.sex,
    rates.first_year,
    rates.last_year,
    arg_min(infant_mortality_rate, is_shared) as imr,
    arg_min(crude_death_rate, is_shared) as cdr,
    arg_min(share_65_plus, abs(census_year - (rates.first_year + rates.last_year) / 2)) as old,
    arg_min(
        known.life_expectancy, (abs(known.first_year - rates.first_year), known.preference)
    ) as e0
from rates
left join elderly using (dataset, area_id, residence)
left join
    life_expectancy_known as known
    on (rates.dataset, rates.area_id, rates.residence, rates.sex)
    = (known.dataset, known.area_id, known.residence, known.sex)
    and {{ periods_are_near("known", "rates") }}
group by all
