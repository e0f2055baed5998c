{# A parent equals its only child, and an all-urban area its urban part, so those are no repeats. #}
{% macro rule__table_repeats_another() %}
    with
        life_table as (
            select
                dataset,
                area_id,
                residence,
                first_year || '-' || last_year as period,
                last_year,
                'life table (' || sex || ')' as what,
                min(file) as file,
                min(sheet) as sheet,
                min(source_row) as source_row,
                sum(hash(hash(education, age_from, nlx, lx, nqx, nmx))) as fingerprint
            from {{ ref("stg_life_tables") }}
            group by all
        ),
        census as (
            select
                dataset,
                area_id,
                'total' as residence,
                census_date::text as period,
                year(census_date) as last_year,
                'census' as what,
                min(place) as place,
                sum(
                    hash(
                        hash(
                            source_table,
                            population_cell.residence,
                            sex,
                            age_from,
                            age_to,
                            population
                        )
                    )
                ) as fingerprint
            from population_cell
            where age_kind = 'group' and education = 'total'
            group by all
            having sum(population) >= 1000
        ),
        repeats as (
            select
                *,
                first(area_id) over same as first_area,
                first(residence) over same as first_residence,
                first(period) over same as first_period
            from
                (
                    select *
                    from life_table
                    union all by name
                    select *
                    from located(census)
                )
            window same as (partition by dataset, what, fingerprint order by file, source_row)
        )
    select
        *,
        ((area_id, residence, period) != (first_area, first_residence, first_period))::integer
        as value,
        'The '
        || what
        || ' of '
        || cell([area_id, period, residence])
        || ' repeats that of '
        || cell([first_area, first_period, first_residence])
        || ' in every cell.' as message
    from repeats
    anti join
        ancestry
        on repeats.dataset = ancestry.dataset
        and repeats.area_id = ancestry.area_id
        and first_area = ancestor_id
    anti join
        ancestry as down
        on repeats.dataset = down.dataset
        and first_area = down.area_id
        and repeats.area_id = down.ancestor_id
{% endmacro %}
