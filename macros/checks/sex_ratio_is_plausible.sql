{% macro rule__sex_ratio_is_plausible() %}
    select
        *,
        100 * males / greatest(females, 1) as value,
        round(value, 1) as found,
        least(greatest(found, getvariable('lowest')), getvariable('highest')) as expected,
        area_id
        || ', '
        || census_date
        || ' has a sex ratio of '
        || round(value)::bigint
        || ' males per 100 females.' as message
    from located(census_total)
    where has_ages and total >= 1000 and females is not null
{% endmacro %}
