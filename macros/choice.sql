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

{# A var that names the first ages of a first and a last five-year group, such as 30-65. #}
{% macro age_range(name) %}
    {% set ages = (var(name) | string).split("-") | map("int", -1) | list %}
    {% if ages | length != 2 or ages[0] < 5 or ages[1] < ages[0] + 15 or ages[0] % 5 or ages[1] % 5 %}
        {{ exceptions.raise_compiler_error(name ~ " is '" ~ var(name) ~ "'; expected the first ages of the first and last of four or more five-year groups from age 5, such as 30-65.") }}
    {% endif %}
    {{ return(ages | join(", ")) }}
{% endmacro %}
