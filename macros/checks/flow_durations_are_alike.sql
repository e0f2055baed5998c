{% macro rule__flow_durations_are_alike() %}
    with
        pairs as (
            select
                dataset,
                source_table,
                basis,
                census_date,
                origin_id,
                destination_id,
                min(file) as file,
                min(source_row) as source_row,
                bool_or(duration_kind != 'all') as has_durations
            from {{ ref("stg_flows") }}
            where origin_kind = 'area' and destination_kind = 'area'
            group by all
        )
    select
        *,
        (
            not has_durations
            and bool_or(has_durations) over (partition by dataset, source_table, basis, census_date)
        )::integer as value,
        'The flow from '
        || origin_id
        || ' to '
        || destination_id
        || ' has no duration while others have, so no five-year rates can be made. Give it one, or Not stated.'
        as message
    from pairs
{% endmacro %}
