{% macro rule__fertility_is_plausible() %}
    select
        dataset,
        area_id,
        last_year,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        coalesce(min(tfr_of_rates), min(tfr)) as found,
        found as value,
        least(greatest(found, getvariable('lowest')), getvariable('highest')) as expected,
        'The fertility of '
        || cell([area_id, first_year || '-' || last_year, residence, education])
        || if(
            found = 0,
            ' is 0 at every age. It gets no NRR*, and its projection takes fertility from another source.',
            ' makes a TFR of '
            || shown(round(found, 2))
            || '; expected '
            || shown(getvariable('lowest'))
            || ' to '
            || shown(getvariable('highest'))
            || '.'
        ) as message
    from {{ ref("stg_fertility") }}
    left join fertility_total using (dataset, area_id, first_year, last_year, residence, education)
    group by dataset, area_id, first_year, last_year, residence, education
{% endmacro %}
