{# The named rows of the seed forecast_parameters, as one row of columns. #}
{% macro forecast_parameters() -%}
    select
        {% for name in varargs %}
            min(value::double) filter (parameter = '{{ name }}') as {{ name }},
        {% endfor %}
    from {{ ref("forecast_parameters") }}
{%- endmacro %}

{# Censuses a few weeks off five or ten years apart are taken as that far apart. #}
{% macro snapped_years(years) -%}
    if(
        {{ years }} > 1 and abs({{ years }} - 5 * round({{ years }} / 5)) < 0.25,
        5 * round({{ years }} / 5),
        {{ years }}
    )
{%- endmacro %}

{# The sudden `changes` within each area `scope`, with the others that balance them, if any do.
   Those that changed most for their size are taken first. #}
{% macro balanced_changes(changes, scope) -%}
    {% set balanced_within = 0.15 %}  {# of the people moved, since the areas' own growth differs #}
    with
        scoped as (select *, {{ scope }} as within_id from {{ changes }}),
        sudden as (
            select
                pair_id,
                within_id,
                sum(gain) as sudden_gain,
                {{ balanced_within }} * (sum(abs(gain)) + abs(sudden_gain)) / 2 as slack,
                2 * count(*) + 1 as most_taken
            from scoped
            where is_sudden
            group by all
        ),
        candidates as (
            select
                *,
                count(*) filter (not is_sudden) over by_change as taken,
                abs(sum(gain) over by_change) as left_over
            from scoped
            join sudden using (pair_id, within_id)
            where is_sudden or (gain * sudden_gain < 0 and abs(sudden_gain) > slack)
            window
                by_change as (
                    partition by pair_id, within_id
                    order by is_sudden desc, if(is_sudden, 0, abs(gain) / earlier) desc
                )
        )
    select pair_id, dataset, area_id, within_id, earlier, later
    from candidates
    qualify
        taken
        <= arg_min(taken, left_over) filter (left_over <= slack and taken <= most_taken) over (
            partition by pair_id, within_id
        )
{%- endmacro %}

{% macro interval_bounds(people, error) -%}
    {% for level in [80, 95] %}
        {{ people }} * exp(- times_{{ level }} * {{ error }}) as lower_{{ level }},
        {{ people }} * exp(times_{{ level }} * {{ error }}) as upper_{{ level }},
    {% endfor %}
{%- endmacro %}

{# The lists of int_forecast, which run by step, sex and age, as a row for each of those. #}
{% macro forecast_cells(forecasts, launches) -%}
    with
        listed as (
            select
                launch_id,
                area_no,
                divide(open_age, 5) + 1 as ages,
                if(only_sex is null, 2, 1) as sexes,
                unnest(range(len(people))) as position,
                unnest(people) as population,
                unnest(cell_errors) as error
            from {{ forecasts }}
            join {{ launches }} using (launch_id)
        )
    select
        launch_id,
        area_no,
        divide(position, sexes * ages)::integer as step,
        divide(position, ages) % sexes = sexes - 1 as is_female,
        (5 * (position % ages))::integer as age_from,
        population,
        error
    from listed
{%- endmacro %}
