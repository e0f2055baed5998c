{# Rows that nothing will use, as far as that can be told from the input. int_input_finding has the rest. #}
{% macro rule__rows_take_effect() %}
    with
        counted as (select * from {{ ref("int_census") }}),
        spans as (
            select dataset, min(census_date) as first_date, max(census_date) as last_date
            from counted
            group by all
        ),
        changes as (
            select
                *,
                'boundary_changes' as input_table,
                'This change moves no people, since ' || case
                    when first_date is not distinct from last_date
                    then 'the dataset has no two censuses'
                    when census_date > last_date
                    then
                        'it is dated after the last census, of '
                        || last_date
                        || '. With a share it would divide the yearly figures from its date on'
                    when census_date <= first_date
                    then 'it is dated before the first census, of ' || first_date
                    else
                        'no two censuses around it count '
                        || former_area_id
                        || ' before it and '
                        || area_id
                        || ' after it'
                end
                || '.' as message
            from {{ ref("stg_boundary_changes") }} as changes
            left join spans using (dataset)
            anti join
                {{ ref("int_pair_change") }} as placed
                on (changes.dataset, changes.area_id, changes.former_area_id)
                = (placed.dataset, placed.area_id, placed.former_area_id)
                and census_date is not distinct from change_date
        ),
        uncounted as (
            select
                *,
                'uncounted' as input_table,
                'These people are not added, since '
                || area_id
                || ' has no count of '
                || census_date
                || '. Give the date of its census, or list them under an area that was counted.'
                as message
            from {{ ref("stg_uncounted") }}
            anti join
                (select * from counted where population > 0) using (dataset, area_id, census_date)
        ),
        exposures as (
            select distinct
                on (exposures.dataset, exposures.file, exposures.sheet) exposures.*,
                'exposures' as input_table,
                'This row is not used' || if(
                    count(*) over same_file > 1,
                    ', nor are ' || shown(count(*) over same_file - 1) || ' more',
                    ''
                )
                || ', since the deaths have no row of the same area, years, residence, sex and ages that lacks its years lived.'
                as message
            from {{ ref("stg_exposures") }} as exposures
            anti join
                (select * from {{ ref("stg_deaths") }} where exposure is null) as deaths
                on
                {% for key in ["dataset", "area_id", "first_year", "last_year", "residence", "sex", "age_from", "age_to"] %}
                    exposures.{{ key }}
                    is not distinct from deaths.{{ key }} {{ "and" if not loop.last }}
                {% endfor %}
            where exposure > 0
            window same_file as (partition by exposures.dataset, exposures.file, exposures.sheet)
            order by source_row
        )
    {% for table in ["changes", "uncounted", "exposures"] %}
        select dataset, file, sheet, source_row, area_id, input_table, 1 as value, message
        from {{ table }} {{ "union all" if not loop.last }}
    {% endfor %}
{% endmacro %}
