{# Closes each life table of `intervals`, whose open group may have no known_years. That group takes
   what is left of a stated life expectancy, unless that is over twice or under half what the table's
   own death rates lead to. A table with no deaths at its last ages takes the old_age_level
   of the built-in standard, which is table 0 of `with_standard`. #}
{% macro closed_life_tables(intervals, with_standard) -%}
    {% set slope = var("old_age_mortality_slope") %}
    {% set years_searched = 25 %}
    with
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
            from {{ ref("stg_mortality") }}
            group by all
        ),
        tables as (
            select life_table_id, sum(known_years) as closed_years, max(age_from) as open_age
            from {{ intervals }}
            group by all
        ),
        -- A small area may have few deaths or none in its last closed group. An earlier one then
        -- serves.
        last_rates as (
            select
                life_table_id,
                rate * exp(- {{ slope }} * (age_from + width / 2)) as level,
                age_from + width = open_age
                and rate >= max(rate) over (partition by life_table_id) / 2 as is_sound,
                rate
            from {{ intervals }}
            join tables using (life_table_id)
            where age_from + width > open_age - {{ years_searched }} and rate > 0
        ),
        levels as (
            select
                life_table_id,
                arg_max(level, (is_sound, rate)) as old_age_level,
                bool_or(is_sound) as is_sound
            from last_rates
            group by all
        ),
        standard as (
            select min(old_age_level) as standard_level
            from {{ with_standard }}
            where life_table_id = 0
        ),
        open_groups as (
            select
                life_table_id,
                coalesce(old_age_level, standard_level)
                * exp({{ slope }} * open_age) as rate_at_start,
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
            from {{ intervals }}
            join tables using (life_table_id)
            left join levels using (life_table_id)
            left join
                stated using (dataset, area_id, first_year, last_year, residence, sex, education)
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
        method,
        lender_id,
        credit,
        given_column,
        coalesce(closed_by, 'given') as closed_by,
        old_age_level,
        {{ slope }}::double as old_age_slope,
        age_from,
        alive as lx,
        sum(coalesce(known_years, open_years)) over (
            partition by life_table_id order by age_from desc
        ) as tx
    from {{ intervals }}
    left join open_groups using (life_table_id)
    left join levels using (life_table_id)
{%- endmacro %}
