{# TFR `years` after it stood at `tfr`. It closes its gap to the minimum at the rate `decline`,
   turns when near it, and rises to the ultimate level over `recovery` years. A group that
   `levels_off` stops at the ultimate level instead, and one below the minimum keeps its gap. #}
{% macro fertility_pathway(tfr, years, minimum, ultimate, decline, recovery, levels_off) -%}
    {% set above = "greatest(" ~ tfr ~ " - " ~ minimum ~ ", 0)" %}
    {% set turn = "ln(greatest(" ~ above ~ " / " ~ near_minimum() ~ ", 1)) / " ~ decline %}
    {% set falling = "(" ~ minimum ~ " + " ~ above ~ " * exp(- " ~ decline ~ " * least(" ~ years ~ ", " ~ turn ~ ")))" %}
    case
        when {{ levels_off }} and {{ tfr }} >= {{ ultimate }}
        then greatest({{ falling }}, {{ ultimate }})
        else
            {{ falling }}
            + ({{ ultimate }} - {{ falling }})
            * least(greatest(({{ years }} - {{ turn }}) / {{ recovery }}, 0), 1)
            + least({{ tfr }} - {{ minimum }}, 0)
    end
{%- endmacro %}

{# A share of none or all has no logit, so it is held a thousandth short. #}
{% macro logit(share) -%} - ln(1 / least(greatest({{ share }}, 0.001), 0.999) - 1) {%- endmacro %}

{% macro inverse_logit(value) -%}(1 / (1 + exp(- ({{ value }})))) {%- endmacro %}

{# The engine numbers sexes from 0 and levels from 0; these give them back their names. #}
{% macro sex_at(position) -%} if({{ position }} = 0, 'male', 'female') {%- endmacro %}

{# Spreads a row of int_projection over its five-year age groups. #}
{% macro each_age() -%}
    unnest(range(0, 5 * len(by_age), 5))::integer as age_from, unnest(by_age) as value_at_age
{%- endmacro %}

{# The name of the rule behind a value that a scenario may give, or the world pathways. #}
{% macro rule(given, world) -%}
    case
        when {{ given }} is not null
        then 'scenario'
        when {{ world }} is not null
        then 'world_pathway'
        else 'kc_2017'
    end
{%- endmacro %}

{# Whether a row of int_education counts towards the shares of the levels. #}
{% macro is_projected_education() -%}
    age_kind = 'group' and education != 'unclassified' and sex in ('male', 'female', 'both')
{%- endmacro %}

{# A TFR this near the minimum of its pathway has reached it. #}
{% macro near_minimum() -%} 0.05 {%- endmacro %}
