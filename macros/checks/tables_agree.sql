{# Tables of one census must have the same total, and each age group of one must be the sum of the
   finest groups that they give together. The same holds between a table's splits and its totals. #}
{% macro rule__tables_agree() %}
    with
        groups as (
            select *
            from {{ ref("int_table_count") }}
            semi join {{ ref("int_combined_count") }} using (dataset, area_id, census_date)
            where age_kind = 'group'
        ),
        finest as (
            select *, sum(population) over ages as up_to_end, count(*) over ages as position
            from {{ ref("int_combined_count") }}
            where age_kind = 'group'
            window
                ages as (
                    partition by dataset, area_id, census_date, residence, sex order by age_from
                )
        ),
        ends as (select * exclude (age_from) from finest),
        by_age as (
            select
                dataset,
                area_id,
                groups.place,
                oldest.up_to_end - youngest.up_to_end + youngest.population as expected,
                groups.population as found,
                oldest.position - youngest.position + 2 as cells,
                found - expected as value,
                'the other tables' as one_table,
                groups.source_table as other_table,
                cell(
                    [
                        area_id,
                        census_date::text,
                        residence,
                        sex,
                        'age ' || ages(age_from, groups.age_to)
                    ]
                ) as label
            from groups
            join finest as youngest using (dataset, area_id, census_date, residence, sex, age_from)
            join ends as oldest using (dataset, area_id, census_date, residence, sex)
            where oldest.age_to is not distinct from groups.age_to
        ),
        shapes as (
            select
                dataset,
                area_id,
                census_date,
                min(place) as place,
                sum(total) as found,
                sum(cells) as own_cells,
                source_table
                || if(sex = 'both', '', ' by sex')
                || if(residence = 'total', '', ' by residence') as other_table
            from census_series
            where education = 'total' and total is not null
            group by all
        ),
        compared as (
            select *
            from by_age
            union all by name
            select
                *,
                first(found) over census as expected,
                own_cells + first(own_cells) over census as cells,
                first(other_table) over census as one_table,
                cell([area_id, census_date::text, 'all ages']) as label,
                found - expected as value
            from shapes
            window
                census as (partition by dataset, area_id, census_date order by place, other_table)
        )
    select
        *,
        label
        || ': '
        || other_table
        || ' has '
        || shown(found)
        || ' people and '
        || one_table
        || ' '
        || shown(expected)
        || '.' as message
    from located(compared)
{% endmacro %}
