{# Everyone who arrived was counted where they arrived. A table is summed once for each way in
   which it splits its migrants. #}
{% macro rule__migrants_fit_the_population() %}
    with
        arrivals as (
            select
                dataset,
                census_date,
                destination as area_id,
                min(file) as file,
                min(sheet) as sheet,
                min(source_row) as source_row,
                sum(migrants) as found
            from flow_cell
            group by
                dataset,
                census_date,
                destination,
                source_table,
                basis,
                origin = 'total',
                sex = 'both',
                age = 'total',
                duration = 'total',
                reason = 'total',
                origin_residence = 'total',
                destination_residence = 'total'
        )
    select distinct
        on (dataset, census_date, area_id) *,
        population as expected,
        (found > 1.05 * population + 5)::integer as value,
        shown(found)
        || ' migrants arrived in '
        || area_id
        || ', which had '
        || shown(population)
        || ' people in '
        || census_date
        || '. The units of flows and population may differ, as when one is in thousands.' as message
    from arrivals
    join {{ ref("int_census") }} using (dataset, census_date, area_id)
    where has_all_ages and (has_sexes or is_unsplit_by_sex) or not has_ages
    order by found desc
{% endmacro %}
