{% macro rule__no_age_gaps() %}
    select
        *,
        greatest(age_from - previous_to - 1, 0) as value,
        cell([area_id] || series)
        || ' has no row for age '
        || ages(previous_to + 1, age_from - 1)
        || '. Add it, with 0 if it is nil, or write each group as a range such as 2-4.' as message
    from age_step
    where not may_have_gaps
{% endmacro %}
