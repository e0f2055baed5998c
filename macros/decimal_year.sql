{# Months count as 30 days, so censuses on the same day of the year are whole years apart. #}
{% macro decimal_year(date) -%}
    (year({{ date }}) + (month({{ date }}) - 1) / 12 + (day({{ date }}) - 1) / 360)
{%- endmacro %}
