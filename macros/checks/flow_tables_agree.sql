{# Compared over the pairs of areas that both tables have, for all durations and for 0-9 years. #}
{% macro rule__flow_tables_agree() %}
    with
        shapes as (
            select
                dataset,
                basis,
                census_date,
                source_table,
                origin,
                destination,
                min(file) as file,
                sum(migrants) as migrants,
                sum(migrants) filter (duration_to < 10) as recent,
                bool_or(duration_to is null) as is_lifetime
            from flow_cell
            where 'total' not in (origin, destination)
            group by
                dataset,
                basis,
                census_date,
                source_table,
                origin,
                destination,
                sex = 'both',
                age = 'total',
                duration = 'total',
                reason = 'total',
                origin_residence = 'total',
                destination_residence = 'total'
        ),
        pairs as (
            select
                dataset,
                basis,
                census_date,
                source_table,
                origin,
                destination,
                min(file) as file,
                max(migrants) as migrants,
                max(recent) as recent,
                bool_or(is_lifetime) as is_lifetime
            from shapes
            where origin != destination
            group by all
        )
    select
        dataset,
        other.file,
        sum(if(other.is_lifetime, one.migrants, one.recent)) as expected,
        sum(if(other.is_lifetime, other.migrants, other.recent)) as found,
        found / nullif(expected, 0) - 1 as value,
        other.source_table
        || ' has '
        || shown(found)
        || ' migrants between areas where '
        || one.source_table
        || ' has '
        || shown(expected)
        || '.' as message
    from pairs as one
    join pairs as other using (dataset, basis, census_date, origin, destination)
    where
        one.source_table in ('flows', 'D-02')
        and other.source_table not in ('flows', 'D-02')
        and (one.is_lifetime or not other.is_lifetime)
    group by dataset, basis, census_date, other.file, one.source_table, other.source_table
{% endmacro %}
