{# The part of their first age group that children who die in it live, where nothing says more. #}
{% macro lived_by_dying_children() -%} 0.15 {%- endmacro %}

{# Years lived in an interval by those who die in it, when its death rate is `rate`.
   Under age 5 this follows Coale and Demeny's lines, which level off at a high_infant_rate; above, deaths within the interval follow a rate
   that rises at `old_age_mortality_slope` from age 15 (to first order, Greville's formula). #}
{% macro years_lived_by_dying(age, width, rate, infant_rate, sex) -%}
    {% set high_infant_rate = 0.107 %}
    {% set decay = "(" ~ rate ~ " - if(" ~ age ~ " < 15, 0, " ~ var("old_age_mortality_slope") ~ "))" %}
    case
        when {{ age }} = 0 and {{ width }} = 1
        then
            if(
                {{ sex }} = 'female',
                0.053 + 2.8 * least({{ infant_rate }}, {{ high_infant_rate }}),
                0.045 + 2.684 * least({{ infant_rate }}, {{ high_infant_rate }})
            )
        when {{ age }} = 1 and {{ width }} = 4
        then
            if(
                {{ sex }} = 'female',
                1.522 - 1.518 * least({{ infant_rate }}, {{ high_infant_rate }}),
                1.651 - 2.816 * least({{ infant_rate }}, {{ high_infant_rate }})
            )
        when {{ age }} = 0
        then {{ lived_by_dying_children() }} * {{ width }}
        when abs({{ decay }}) < 1e-6
        then {{ width }} / 2
        else
            least(
                1 / {{ decay }} - {{ width }} / (exp({{ decay }} * {{ width }}) - 1),
                -- Not everyone dies, however high the rate.
                0.999 / nullif({{ rate }}, 0)
            )
    end
{%- endmacro %}

{# Life expectancy at an age whose death rate is `rate`, if its logit then rises in a line. It adds
   up the survivors of each quarter of 60 years. A rate of 1 has no logit, so it is held just short. #}
{% macro years_left_at(rate) -%}
    {% set slope = var("old_age_mortality_slope") %}
    list_sum(
        list_transform(
            range(240),
            lambda quarter:pow(
                1 - least({{ rate }}, 0.99) * (1 - exp({{ slope }} * (quarter + 0.5) / 4)),
                -1 / {{ slope }}
            )
        )
    )
    / 4
{%- endmacro %}

{# An estimate outside the range of the tables that it was fitted to is no estimate. #}
{% macro is_estimable_life_expectancy() -%} life_expectancy between 20 and 95 {%- endmacro %}

{# The family of model life tables for a sex. #}
{% macro model_sex(sex) -%} if({{ sex }} in ('male', 'female'), {{ sex }}, 'both') {%- endmacro %}

{# nqx from nmx and nax. #}
{% macro chance_of_dying(rate) -%}
    width * {{ rate }} / (1 + (width - years_if_dying) * {{ rate }})
{%- endmacro %}

{# nmx from nqx, if the rate is constant in the interval. Certain death is held just short of it. #}
{% macro rate_of_chance(chance) -%}
    - ln(greatest(1 - coalesce({{ chance }}, 1), 1e-9)) / width
{%- endmacro %}

{# lx from nqx. #}
{% macro survivors(table) -%}
    coalesce(
        product(1 - dying) over (
            partition by {{ table }}
            order by age_from
            rows between unbounded preceding and 1 preceding
        ),
        1
    )
{%- endmacro %}

{# nLx from lx, nqx and nax. #}
{% macro person_years() -%} alive * (width - (width - years_if_dying) * dying) {%- endmacro %}

{# The life table of each `table` of death `rates` (Preston, Heuveline and Guillot 2001, chapter 3). #}
{% macro life_table_from_rates(rates, table) -%}
    with
        with_infancy as (
            select
                *,
                age_to - age_from + 1 as width,
                arg_min(rate, age_from) over (partition by {{ table }}) as infant_rate
            from {{ rates }}
        ),
        probabilities as (
            select
                *,
                {{ years_lived_by_dying("age_from", "width", "rate", "infant_rate", "sex") }}
                as years_if_dying,
                if(width is null, 1, least({{ chance_of_dying("rate") }}, 1)) as dying
            from with_infancy
        )
    select
        *,
        {{ survivors(table) }} as alive,
        case
            when alive = 0
            then 0
            when width is null
            then alive / nullif(rate, 0)
            else {{ person_years() }}
        end as known_years
    from probabilities
{%- endmacro %}

{# An estimate, or a table that borrows, has no life expectancy until the input has been checked. #}
{% macro is_unchecked_life_table() -%}
    method not in ('given', 'credited', 'deaths', 'life_expectancy')
{%- endmacro %}

{# Each row of `rows` once for each age of the `models`, with the years that a birth lives above it in
   the model life table for its `sex` and its `wanted` life expectancy. #}
{% macro model_years_above(rows, models) -%}
    with
        intervals as (
            select
                sex,
                life_expectancy,
                age_from,
                nqx as dying,
                nax as years_if_dying,
                lead(age_from) over (partition by sex, life_expectancy order by age_from)
                - age_from as width
            from {{ models }}
        ),
        surviving as (select *, {{ survivors("sex, life_expectancy") }} as alive from intervals),
        levels as (
            select
                sex,
                age_from,
                life_expectancy,
                sum(coalesce({{ person_years() }}, alive * years_if_dying)) over (
                    partition by sex, life_expectancy order by age_from desc
                ) as tx
            from surviving
        ),
        segments as (
            select
                *,
                lead(life_expectancy, 1, 999) over rising as next_level,
                coalesce((lead(tx) over rising - tx) / (next_level - life_expectancy), 0) as slope
            from levels
            window rising as (partition by sex, age_from order by life_expectancy)
        )
    select wanting.*, age_from, tx + slope * (wanted - life_expectancy) as tx
    from {{ rows }} as wanting
    join segments using (sex)
    where wanted >= life_expectancy and wanted < next_level
{%- endmacro %}
