{# The keys of one area's census. #}
{% macro census_keys() -%} dataset, area_id, census_date {%- endmacro %}

{# More men to a woman at ages 25-49 than births and deaths alone ever give. #}
{% macro most_men() -%} 1.25 {%- endmacro %}

{# Chance opens a gap of this many standard errors about once in 700 times. #}
{% macro errors_by_chance() -%} 3 {%- endmacro %}

{# How far a five-year group's `people` stand out, in logs, from their mean with the groups beside
   them by the weights 1, 2, 1. Children are judged apart, and the oldest are too few. #}
{% macro bump(people, ages) -%}
    if(
        age_from between 10 and 70
        and lag(age_from) over {{ ages }} = age_from - 5
        and lead(age_from) over {{ ages }} = age_from + 5
        and not lead(is_open) over {{ ages }},
        (
            2 * ln({{ people }} + 1)
            - ln(lag({{ people }}) over {{ ages }} + 1)
            - ln(lead({{ people }}) over {{ ages }} + 1)
        )
        / 4,
        null
    )
{%- endmacro %}

{# The part of a `value` that comes back every ten years of age, as heaping does. A boom or a war
   touches only one of the ages, so it does not move their median. #}
{% macro recurring(value, ages, rows_in_ten_years, decades) -%}
    list_median(
        [
            {{ value }},
            {% for decade in range(1, decades + 1) %}
                lag({{ value }}, {{ decade * rows_in_ten_years }}) over {{ ages }},
                lead({{ value }}, {{ decade * rows_in_ten_years }}) over {{ ages }},
            {% endfor %}
        ]
    )
{%- endmacro %}

{# The pairs of censuses across which cohorts are evaluated. #}
{% macro evaluated_pairs() -%}
    select *
    from {{ ref("int_census_pair") }}
    where is_for_forecast and interval_years between 3.5 and 15.5
{%- endmacro %}

{# Years lived above an `age`, from a list `tx` of those above 0, 5, 10 and so on. #}
{% macro years_above(age, tx="tx") -%}
    (
        {{ tx }} [floor(({{ age }}) / 5)::integer + 1] * (1 - ({{ age }}) % 5 / 5)
        + {{ tx }} [ceil(({{ age }}) / 5)::integer + 1] * (({{ age }}) % 5 / 5)
    )
{%- endmacro %}

{# Years lived in the five-year group that starts at an `age`. #}
{% macro years_in_group(age, tx="tx") -%}
    ({{ years_above(age, tx) }} - {{ years_above(age ~ " + 5", tx) }})
{%- endmacro %}

{# Each row of `needs` beside the one or two of the `periods` (first_year, last_year) with the same
   `keys` that its `year` is read from, and their `weight`. The line through two periods is followed
   past them by at most half their distance. #}
{% macro on_a_line(needs, periods, keys) -%}
    with
        middles as (
            select distinct
                on ({{ keys }}, first_year + last_year)
                {{ keys }},
                (first_year + last_year + 1) / 2 as middle,
                [first_year, last_year] as years
            from {{ periods }}
            order by first_year
        ),
        segments as (
            select
                *,
                lead(middle) over in_order as next_middle,
                lead(years) over in_order as next_years,
                lag(middle) over in_order is null as is_first,
                lead(middle, 2) over in_order is null as is_last
            from middles
            window in_order as (partition by {{ keys }} order by middle)
            qualify is_first or next_middle is not null
        ),
        sides as (
            select
                needs.*,
                {{ clamp("coalesce((year - middle) / (next_middle - middle), 0)", -0.5, 1.5) }}
                as way,
                unnest([years, next_years]) as period,
                unnest([1 - way, way]) as weight
            from {{ needs }} as needs
            join segments using ({{ keys }})
            where (is_first or year >= middle) and (is_last or year < next_middle)
        )
    select
        * exclude (way, period),
        period[1] as first_year,
        period[2] as last_year,
        greatest(first_year - year, year - last_year - 1, 0) as years_away
    from sides
    where period is not null
{%- endmacro %}

{# The counts of the censuses that can be evaluated, in the ages of their source: of men and of women,
   or else of both together. #}
{% macro evaluated_cells() -%}
    select
        {{ census_keys() }},
        sex,
        age_from,
        age_to,
        open_age,
        judge_id,
        profile.population * to_everyone as population
    from {{ ref("int_age_profile") }} as profile
    join {{ ref("int_evaluated_census") }} using ({{ census_keys() }})
    where
        has_fine_ages
        and residence = 'total'
        and if(has_sexes, sex in ('male', 'female'), sex = 'both')
{%- endmacro %}

{# The UN's bound for Whipple's index, under which ages are fairly accurate. #}
{% macro well_reported() -%} 110 {%- endmacro %}
