{# Months count as 30 days, so censuses on the same day of the year are whole years apart. #}
{% macro decimal_year(date) -%}
    (year({{ date }}) + (month({{ date }}) - 1) / 12 + (day({{ date }}) - 1) / 360)
{%- endmacro %}

{# The calendar year that holds most of the year starting on a date. From 1 July, it is the earlier. #}
{% macro year_from(date) -%} floor({{ decimal_year(date) }} + 0.49)::integer {%- endmacro %}

{% macro middle_year() -%} divide(first_year + last_year, 2) {%- endmacro %}

{# The rows of each calendar's last census. #}
{% macro latest_census(rows) -%}
    select *
    from {{ rows }}
    where calendar_id is not null
    qualify census_date = max(census_date) over (partition by dataset, calendar_id)
{%- endmacro %}

{# Whether two rows' periods overlap, or lie within two years of each other. #}
{% macro periods_are_near(one, other) -%}
    {{ one }}.first_year <= {{ other }}.last_year + 2
    and {{ other }}.first_year <= {{ one }}.last_year + 2
{%- endmacro %}

{# A date in years, such that each year falls on the day of `last_date`. A date within a month of
   that day is taken to be on it. #}
{% macro year_on_day_of(date, last_date) -%}
    {% set exact = "(year(" ~ last_date ~ ") + " ~ decimal_year(date) ~ " - " ~ decimal_year(last_date) ~ ")" %}
    if(abs({{ exact }} - round({{ exact }})) <= 1 / 12 + 1e-9, round({{ exact }}), {{ exact }})
{%- endmacro %}

{% macro day_in_year(last_date, year) -%}
    ({{ last_date }} + to_years(({{ year }} - year({{ last_date }}))::integer))::date
{%- endmacro %}
