with
    elderly as (
        select
            dataset,
            area_id,
            residence,
            year(census_date) as census_year,
            sum(population * {{ share_within("age_from", "age_to", 65, 999) }})
            / nullif(sum(population), 0) as share_65_plus
        from ({{ with_total_residence(ref("int_population_group")) }})
        where age_kind = 'group' and dataset in (select dataset from {{ ref("stg_mortality") }})
        group by all
        having coalesce(min(age_from) filter (age_to is null), 65) >= 65
    ),
    -- A rate for both sexes serves each, unless the sex has its own.
    rates as (
        select
            * replace (unnest(if(sex = 'both', ['male', 'female', 'both'], [sex])) as sex),
            sex = 'both' as is_shared
        from {{ ref("stg_mortality") }}
        where coalesce(infant_mortality_rate, crude_death_rate) is not null
    ),
    areas as (
        select
            rates.dataset,
            rates.area_id,
            rates.residence,
            rates.sex,
            rates.first_year,
            rates.last_year,
            arg_min(infant_mortality_rate, is_shared) as imr,
            arg_min(crude_death_rate, is_shared) as cdr,
            arg_min(
                share_65_plus, abs(census_year - (rates.first_year + rates.last_year) / 2)
            ) as old,
            arg_min(
                known.life_expectancy, (abs(known.first_year - rates.first_year), known.preference)
            ) as e0
        from rates
        left join elderly using (dataset, area_id, residence)
        left join
            {{ ref("int_life_expectancy_known") }} as known
            on (rates.dataset, rates.area_id, rates.residence, rates.sex)
            = (known.dataset, known.area_id, known.residence, known.sex)
            and known.first_year <= rates.last_year + 2
            and rates.first_year <= known.last_year + 2
        group by all
    ),
    -- Least squares with two predictors, from the normal equations.
    regression as (
        select
            dataset,
            sex,
            count(*) as areas_fitted,
            var_pop(imr) * var_pop(old) - pow(covar_pop(imr, old), 2) as determinant,
            (covar_pop(e0, imr) * var_pop(old) - covar_pop(e0, old) * covar_pop(imr, old))
            / determinant as imr_slope,
            (covar_pop(e0, old) * var_pop(imr) - covar_pop(e0, imr) * covar_pop(imr, old))
            / determinant as old_slope,
            avg(e0) - imr_slope * avg(imr) - old_slope * avg(old) as intercept
        from areas
        where e0 + imr + old is not null
        group by dataset, sex
        having
            areas_fitted >= 4
            and determinant > 1e-9 * var_pop(imr) * var_pop(old)
            and determinant > 1e-15
    ),
    estimates as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            intercept + imr_slope * imr + old_slope * old as life_expectancy,
            4 as preference,
            'estimated by regression on ' || areas_fitted || ' areas' as how
        from areas
        join regression using (dataset, sex)
        where e0 is null and life_expectancy between 20 and 95
        union all
        select
            dataset,
            areas.area_id,
            areas.first_year,
            areas.last_year,
            residence,
            sex,
            arg_min(proxy.e0, (abs(proxy.cdr - areas.cdr), proxy.area_id)),
            5,
            'borrowed from '
            || arg_min(proxy.area_id, (abs(proxy.cdr - areas.cdr), proxy.area_id))
            || ', which has the nearest death rate'
        from areas
        join areas as proxy using (dataset, residence, sex)
        where
            areas.e0 is null
            and areas.cdr is not null
            and proxy.e0 + proxy.cdr is not null
            and abs(proxy.first_year - areas.first_year) <= 5
        group by dataset, areas.area_id, areas.first_year, areas.last_year, residence, sex
    )
select *, false as is_reference
from estimates
qualify
    row_number() over (
        partition by dataset, area_id, first_year, last_year, residence, sex order by preference
    )
    = 1
