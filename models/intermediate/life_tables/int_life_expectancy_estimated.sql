-- Life expectancy where none is known: by regression on infant mortality and the share aged 65+,
-- and from the area with the nearest death rate (the North-East India paper).
{% set fewest_areas = 4 %}  -- one more than the regression has coefficients
with
    areas as (select * from {{ ref("int_mortality_indicator") }}),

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
            areas_fitted >= {{ fewest_areas }}
            and determinant > 1e-9 * var_pop(imr) * var_pop(old)
            and determinant > 1e-15
    ),
    by_regression as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            intercept + imr_slope * imr + old_slope * old as life_expectancy,
            'regression' as method,
            areas_fitted
        from areas
        join regression using (dataset, sex)
        where e0 is null and {{ is_estimable_life_expectancy() }}
    )
select *
from by_regression
union all by name
select
    dataset,
    areas.area_id,
    areas.first_year,
    areas.last_year,
    residence,
    sex,
    arg_min(proxy.e0, (abs(proxy.cdr - areas.cdr), proxy.area_id)) as life_expectancy,
    'nearest_death_rate' as method,
    arg_min(proxy.area_id, (abs(proxy.cdr - areas.cdr), proxy.area_id)) as lender_id
from areas
join areas as proxy using (dataset, residence, sex)
where
    areas.e0 is null
    and areas.cdr is not null
    and proxy.e0 + proxy.cdr is not null
    and abs(proxy.first_year - areas.first_year) <= 5
group by dataset, areas.area_id, areas.first_year, areas.last_year, residence, sex
