{% macro rule__flows_hold_only_migrants() %}
    with
        categories as (
            select
                dataset,
                source_table,
                basis,
                census_date,
                'reason' as kind,
                reason as label,
                file,
                source_row,
                migrants
            from flow_cell
            where reason != 'total'
            union all
            select
                dataset,
                source_table,
                basis,
                census_date,
                'origin',
                origin_label,
                file,
                source_row,
                migrants
            from {{ ref("stg_flows") }}
            where origin_kind = 'abroad' and source_table like 'flows%'
        ),
        sums as (
            select
                dataset,
                kind,
                label,
                min(file) as file,
                min(source_row) as source_row,
                sum(migrants) as found,
                sum(found) over same_table - found as expected
            from categories
            group by dataset, source_table, basis, census_date, kind, label
            window same_table as (partition by dataset, source_table, basis, census_date, kind)
            qualify count(*) over same_table > 2
        ),
        within as (
            select
                dataset,
                census_date,
                basis,
                destination as area_id,
                min(file) as file,
                min(source_row) as source_row,
                sum(migrants) as found
            from flow_cell
            where origin = destination and distance = 'total'
            group by
                dataset,
                census_date,
                basis,
                destination,
                source_table,
                sex = 'both',
                age = 'total',
                duration = 'total',
                reason = 'total',
                origin_residence = 'total',
                destination_residence = 'total'
        )
    select
        dataset,
        file,
        source_row,
        expected,
        found,
        (abs(found - expected) <= 0.5 and found > 0)::integer as value,
        'The '
        || kind
        || ' '''
        || label
        || ''' has as many migrants as all the others ('
        || shown(found)
        || '). If it is their total, they are counted twice: remove it.' as message
    from sums
    union all by name
    select distinct
        on (dataset, census_date, basis, area_id) dataset,
        file,
        source_row,
        area_id,
        found,
        (found > 0 and (basis = 'birthplace' or found > 0.7 * total))::integer as value,
        'The '
        || shown(found)
        || ' people from '
        || area_id
        || ' to itself are counted as migrants. If they include people who never moved, remove the row; if not, give its distance.'
        as message
    from (select * from within order by found desc)
    left join census_total using (dataset, census_date, area_id)
{% endmacro %}
