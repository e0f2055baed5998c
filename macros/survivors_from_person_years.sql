{# For a table that gives nLx alone: each row of `intervals` with lx_of_nlx, the survivors at its
   first age. They are read between the mean survivors of the groups around that age. #}
{% macro survivors_from_person_years(intervals) -%}
    with
        neighbours as (
            select
                *,
                nlx / width as here,
                lag(nlx / width) over ages as before,
                lag(nlx / width, 2) over ages as two_before,
                lead(nlx / width) over ages as after,
                lag(width) over ages as width_before,
                -- The half group up to the open age lies three quarters of a group after the last
                -- fall.
                exp({{ var("old_age_mortality_slope") }} * width_before * 3 / 4) / 2 as last_falls
            from {{ intervals }}
            window ages as (partition by life_table_id order by age_from)
        )
    select
        *,
        case
            when age_from = 0
            then 1
            when nlx = 0 or before = 0
            then 0
            -- Infants die early in their year, and young children early in their group.
            when age_from = 1
            then
                least(
                    before, greatest(here, 1 - (1 - before) / (1 - {{ lived_by_dying_children() }}))
                )
            when age_from = 5 and width_before > 1
            then least(before, here + (here - coalesce(after, here)) / 2)
            when width is null
            then before * pow(before / coalesce(two_before, 1), last_falls)
            else (before * width + here * width_before) / (width + width_before)
        end as lx_of_nlx
    from neighbours
{%- endmacro %}
