{# Years lived in an interval by those who die in it, when its death rate is `rate`.
   Under age 5 this follows Coale and Demeny; above, deaths within the interval follow a rate
   that rises at `old_age_mortality_slope` from age 15 (to first order, Greville's formula). #}
{% macro years_lived_by_dying(age, width, rate, infant_rate, sex) -%}
    {% set decay = "(" ~ rate ~ " - if(" ~ age ~ " < 15, 0, " ~ var("old_age_mortality_slope") ~ "))" %}
    case
        when {{ age }} = 0 and {{ width }} = 1
        then
            if(
                {{ sex }} = 'female',
                0.053 + 2.8 * least({{ infant_rate }}, 0.107),
                0.045 + 2.684 * least({{ infant_rate }}, 0.107)
            )
        when {{ age }} = 1 and {{ width }} = 4
        then
            if(
                {{ sex }} = 'female',
                1.522 - 1.518 * least({{ infant_rate }}, 0.107),
                1.651 - 2.816 * least({{ infant_rate }}, 0.107)
            )
        when {{ age }} = 0
        then 0.15 * {{ width }}
        when abs({{ decay }}) < 1e-6
        then {{ width }} / 2
        else
            least(
                1 / {{ decay }} - {{ width }} / (exp({{ decay }} * {{ width }}) - 1),
                0.999 / nullif({{ rate }}, 0)
            )
    end
{%- endmacro %}

{# Life expectancy at an age whose death rate is `rate`, if its logit then rises in a line. #}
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

{# The family of model life tables for a sex. #}
{% macro model_sex(sex) -%} if({{ sex }} in ('male', 'female'), {{ sex }}, 'both') {%- endmacro %}
