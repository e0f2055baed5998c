-- depends_on: {{ ref("int_checks_passed") }}
with
    supplied as (
        select
            dense_rank() over (
                order by dataset, area_id, first_year, last_year, residence, sex, education
            ) as life_table_id,
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            education,
            age_from,
            nlx,
            lx,
            nqx,
            nmx,
            nax,
            life_expectancy
        from {{ ref("stg_life_tables") }}
        left join
            (
                select
                    dataset,
                    area_id,
                    first_year,
                    last_year,
                    residence,
                    sex,
                    'total' as education,
                    life_expectancy
                from {{ ref("stg_mortality") }}
                where life_expectancy is not null
            ) using (dataset, area_id, first_year, last_year, residence, sex, education)
        union all by name
        select 0 as life_table_id, 'both' as sex, age_from, nlx::double as nlx
        from {{ ref("standard_life_table") }}
    ),
    intervals as (
        select
            *,
            lead(age_from) over ages - age_from as width,
            count(nlx) over whole = count(*) over whole as has_nlx,
            case
                when count(lx) over whole = count(*) over whole
                then 'lx'
                when count(nqx) over whole >= count(*) over whole - 1
                then 'nqx'
                when count(nmx) over whole = count(*) over whole
                then 'nmx'
                else 'nLx'
            end as given_column
        from supplied
        window whole as (partition by life_table_id), ages as (whole order by age_from)
    ),
    -- The radix of nLx is the power of ten just above the person-years of one year of infancy.
    scaled as (
        select
            *,
            nlx / coalesce(
                first(lx) over ages, pow(10, ceil(log10(first(nlx / width) over ages) - 1e-12))
            ) as lived,
            lived / width as mean_survivors
        from intervals
        window ages as (partition by life_table_id order by age_from)
    ),
    -- With nLx alone, survivors at a boundary are read between the means of the groups around it.
    from_nlx as (
        select
            *,
            lag(mean_survivors) over ages as before,
            lag(mean_survivors, 2) over ages as two_before,
            lag(width) over ages as width_before,
            case
                when age_from = 0
                then 1
                when age_from = 1
                then greatest(mean_survivors, 1 - (1 - before) / 0.85)
                when age_from = 5 and width_before > 1
                then
                    least(
                        before,
                        mean_survivors + (mean_survivors - lead(mean_survivors) over ages) / 2
                    )
                when width is null
                then
                    before * pow(
                        before / two_before,
                        exp(0.75 * width_before * {{ var("old_age_mortality_slope") }}) / 2
                    )
                else (before * width + mean_survivors * width_before) / (width + width_before)
            end as interpolated_lx
        from scaled
        window ages as (partition by life_table_id order by age_from)
    ),
    rough as (
        select
            *,
            case
                given_column
                when 'lx'
                then 1 - lead(lx) over ages / nullif(lx, 0)
                when 'nLx'
                then 1 - lead(interpolated_lx) over ages / nullif(interpolated_lx, 0)
                when 'nqx'
                then nqx
            end as known_nqx,
            coalesce(nmx, - ln(greatest(1 - coalesce(known_nqx, 1), 1e-9)) / width) as rate
        from from_nlx
        window ages as (partition by life_table_id order by age_from)
    ),
    with_infancy as (
        select *, first(rate) over (partition by life_table_id order by age_from) as infant_rate
        from rough
    ),
    probabilities as (
        select
            *,
            coalesce(
                nax, {{ years_lived_by_dying("age_from", "width", "rate", "infant_rate", "sex") }}
            ) as years_if_dying,
            case
                when width is null
                then 1
                else
                    least(
                        coalesce(known_nqx, width * nmx / (1 + (width - years_if_dying) * nmx)), 1
                    )
            end as dying
        from with_infancy
    ),
    survivors as (
        select
            *,
            coalesce(
                product(1 - dying) over (ages rows between unbounded preceding and 1 preceding), 1
            ) as alive,
            lag(rate * exp({{ var("old_age_mortality_slope") }} * width / 2)) over ages
            as rate_at_start
        from probabilities
        window ages as (partition by life_table_id order by age_from)
    ),
    person_years as (
        select
            *,
            case
                when has_nlx
                then lived
                when width is not null
                then alive * (width - (width - years_if_dying) * dying)
                else alive * coalesce(1 / nullif(nmx, 0), nax)
            end as known_years
        from survivors
    ),
    -- An open group that the table does not close takes what is left of a given life expectancy.
    closed as (
        select
            *,
            life_expectancy - sum(known_years) over (partition by life_table_id) as left_over,
            coalesce(
                known_years,
                if(left_over > 0, left_over, null),
                alive * {{ years_left_at("rate_at_start") }}
            ) as years
        from person_years
    )
select
    life_table_id,
    dataset,
    area_id,
    first_year,
    last_year,
    residence,
    sex,
    education,
    if(has_nlx, 'nLx', given_column) as given_column,
    age_from::integer as age_from,
    alive as lx,
    sum(years) over (partition by life_table_id order by age_from desc) as tx
from closed
