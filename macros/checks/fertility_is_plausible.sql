{% macro rule__fertility_is_plausible() %}
    select
        dataset,
        area_id,
        last_year,
        min(file) as file,
        min(sheet) as sheet,
        min(source_row) as source_row,
        coalesce(min(tfr_of_rates), min(tfr)) as found,
        ({{ is_implausible("found", "'births'") }})::integer as value,
        {{ clamp("found", lowest_plausible("'births'"), highest_plausible("'births'")) }}
        as expected,
        'The fertility of '
        || cell([area_id, first_year || '-' || last_year, residence, education])
        || if(
            found = 0,
            ' is 0 at every age. It gets no NRR*, and its projection takes fertility from another source.',
            ' makes a TFR of '
            || shown(round(found, 2))
            || '; expected '
            || shown({{ lowest_plausible("'births'") }})
            || ' to '
            || shown({{ highest_plausible("'births'") }})
            || '.'
        ) as message
    from {{ ref("stg_fertility") }}
    left join fertility_total using (dataset, area_id, first_year, last_year, residence, education)
    group by dataset, area_id, first_year, last_year, residence, education
    union all by name
    select * exclude (input_table)
    from
        (
            {{ doubted_rates(ref("int_doubt_level"), "doubt = 'age_pattern' or (doubt = 'implausible' and is_from_events and event = 'births')", what_follows_a_doubt()) }}
        )
{% endmacro %}
