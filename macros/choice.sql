{# A var that must be one of a few words. #}
{% macro choice(name, allowed) %}
    {% set value = var(name) | string | lower %}
    {% if value not in allowed %}
        {{ exceptions.raise_compiler_error(name ~ " is '" ~ value ~ "'; expected " ~ allowed | join(" or ") ~ ".") }}
    {% endif %}
    {{ return(value) }}
{% endmacro %}
