{# A var that must be one of a few words or, given their bounds, a number. #}
{% macro choice(name, allowed, numbers=none) %}
    {% set value = var(name) | string | lower %}
    {% if numbers and numbers[0] <= value | float(-1) <= numbers[1] %} {{ return(value | float) }}
    {% elif value not in allowed %}
        {% set expected = allowed + ([numbers | join(" to ")] if numbers else []) %}
        {{ exceptions.raise_compiler_error(name ~ " is '" ~ value ~ "'; expected " ~ expected | join(" or ") ~ ".") }}
    {% endif %}
    {{ return(value) }}
{% endmacro %}
