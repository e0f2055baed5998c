{% macro clamp(value, lowest, highest) -%}
    least(greatest({{ value }}, {{ lowest }}), {{ highest }})
{%- endmacro %}

{# Whether two sums of counts are of the same people. Less than half a person is float error. #}
{% macro same_people(one, other) -%} abs({{ one }} - {{ other }}) <= 0.5 {%- endmacro %}

{% macro fewer_people(one, other) -%} {{ one }} < {{ other }} - 0.5 {%- endmacro %}

{# Whether one way of splitting people holds them all. A split may lose 1 % to rounding or to a
   small category that it leaves out, such as unstated sex. #}
{% macro holds_all(part, whole) -%} {{ part }} >= 0.99 * {{ whole }} {%- endmacro %}

{# Whether a part may stand for the whole: the tenth that it lacks cannot move a mean far. #}
{% macro holds_most(part, whole) -%} {{ part }} >= 0.9 * {{ whole }} {%- endmacro %}

{# Whether an area is all but a ten-thousandth of a whole, and so no part of it. #}
{% macro is_all_of(part, whole) -%} ({{ part }} >= 0.9999 * {{ whole }}) {%- endmacro %}
