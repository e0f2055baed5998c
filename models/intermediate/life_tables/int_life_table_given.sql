-- Each supplied life table, completed with its person-years and closed at its open age.
{% set slope = var("old_age_mortality_slope") %}
with
    life_table_interval as (select * from {{ ref("int_life_table_interval") }}),
    life_table_survival as (select * from {{ ref("int_life_table_survival") }}),
    mortality as (select * from {{ ref("stg_mortality") }}),
    intervals as (
        select * from life_table_interval join life_table_survival using (life_table_id, age_from)
    ),
    stated as (
        select
            dataset,
            area_id,
            first_year,
            last_year,
            residence,
            sex,
            'total' as education,
            min(life_expectancy) as life_expectancy
        from mortality
        group by all
    ),
    -- A death rate given beside the deaths fixes the person-years, where it is possible.
    person_years as (
        select
            *,
            case
                when nlx is not null
                then nlx
                when alive = 0
                then 0
                when width is null
                then alive * coalesce(1 / nullif(nmx, 0), nax)
                when
                    survival_column != 'nmx'
                    and nax is null
                    and dying / nullif(nmx, 0) between width * (1 - dying) and width
                then alive * dying / nmx
                else alive * (width - (width - years_if_dying) * dying)
            end as known_years,
            max(age_from) over (partition by life_table_id) as open_age
        from intervals
    ),
    -- A small area may have few deaths or none in its last closed group. An earlier one then
    -- serves.
    last_rates as (
        select
            life_table_id,
            rate * exp(- {{ slope }} * (age_from + width / 2)) as level,
            age_from + width = open_age as is_last,
            is_last and rate >= 0.5 * max(rate) over (partition by life_table_id) as is_sound,
            rate
        from person_years
        where age_from + width > open_age - 25 and rate > 0
    ),
    levels as (
        select
            life_table_id, arg_max(level, (is_sound, rate)) as level, bool_or(is_sound) as is_sound
        from last_rates
        group by all
    ),
    standard as (select min(level) as standard_level from levels where life_table_id = 0),
    tables as (
        select life_table_id, sum(known_years) as closed_years from person_years group by all
    ),
    -- An open group that the table does not close takes what is left of a stated life expectancy,
    -- unless that is far from what its own death rates lead to.
    open_groups as (
        select
            life_table_id,
            coalesce(level, standard_level) * exp({{ slope }} * open_age) as rate_at_start,
            alive * {{ years_left_at("rate_at_start") }} as extrapolated,
            life_expectancy - closed_years as left_over,
            case
                when left_over between extrapolated / 2 and 2 * extrapolated
                then 'life expectancy'
                when is_sound
                then 'extrapolated'
                else 'too few deaths'
            end as closed_by,
            if(closed_by = 'life expectancy', left_over, extrapolated) as open_years
        from person_years
        join tables using (life_table_id)
        left join levels using (life_table_id)
        left join stated using (dataset, area_id, first_year, last_year, residence, sex, education)
        cross join standard
        where width is null and known_years is null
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
    if(has_nlx, 'nLx', survival_column) as given_column,
    how,
    coalesce(closed_by, 'given') as closed_by,
    {{ slope }}::double as old_age_slope,
    age_from,
    alive as lx,
    sum(coalesce(known_years, open_years)) over (
        partition by life_table_id order by age_from desc
    ) as tx
from person_years
left join open_groups using (life_table_id)
