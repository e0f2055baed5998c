{# Census files overlap, as the national and state workbooks do, so there only a repeat within one
   sheet or a different count is a fault. #}
{% macro rule__no_duplicate_cells() %}
    with
        repeated as (
            select
                population.*,
                cell(
                    [
                        area_id,
                        census_date::text,
                        residence,
                        sex,
                        education,
                        'age ' || coalesce(ages(population.age_from, population.age_to), age_kind)
                    ]
                ) as label
            from {{ ref("stg_population") }} as population
            semi join
                (select * from population_cell where copies > 1) using (
                    dataset, source_table, area_id, census_date, residence, sex, education
                )
        ),
        copies as (
            select
                *,
                first(file || ', row ' || source_row) over same_cell as first_place,
                first(population) over same_cell as first_count,
                row_number() over (
                    partition by dataset, source_table, label, file, sheet order by source_row
                ) as copy_in_sheet
            from repeated
            window
                same_cell as (
                    partition by dataset, source_table, label order by file, sheet, source_row
                )
        )
    select
        dataset,
        file,
        sheet,
        source_row,
        area_id,
        census_date,
        'population' as input_table,
        (copy_in_sheet > 1 or population != first_count)::integer as value,
        first_count as expected,
        population as found,
        label
        || ' is given twice: '
        || shown(found)
        || ' here and '
        || shown(expected)
        || ' in '
        || first_place
        || '.' as message
    from copies
    union all by name
    select
        dataset,
        file,
        sheet,
        last_row as source_row,
        'flows' as input_table,
        (copies > files or spread > 0)::integer as value,
        'The flow ' || cell(
            [
                origin || ' to ' || destination,
                origin_residence,
                destination_residence,
                sex,
                age,
                duration,
                reason
            ]
        )
        || ' is given '
        || copies
        || ' times, first in row '
        || flow_cell.source_row
        || '.' as message
    from flow_cell
    {% for table, key in {
    "life_tables": "first_year, last_year, residence, sex, education, age_from",
    "mortality": "first_year, last_year, residence, sex, life_expectancy is null, infant_mortality_rate is null, under_five_mortality_rate is null",
    "survival_ratios": "first_year, last_year, sex, age_from",
    "fertility": "first_year, last_year, residence, education, age_from",
    "births": "first_year, last_year, residence, sex, age_kind, age_from, age_to",
    "deaths": "first_year, last_year, residence, sex, age_kind, age_from, age_to",
    "exposures": "first_year, last_year, residence, sex, age_kind, age_from, age_to",
    "parities": "census_date, residence, age_kind, age_from",
    "attractiveness": "census_date",
    "coverage": "census_date, residence, sex, age_kind, age_from, age_to",
    "controls": "coalesce(census_date, make_date(year, 1, 1)), year, sex, age_kind, age_from, age_to",
    "groups": '"group"',
    "later_changes": "former_area_id, census_date",
    "boundary_changes": "former_area_id, census_date",
    "reclassification": "first_year, last_year, town, case when town is not null then population end",
    "assumptions": "scenario, parameter, residence, sex, year, years_from_base",
}.items() %}
        union all by name
        select
            dataset,
            file,
            sheet,
            source_row,
            area_id,
            '{{ table }}' as input_table,
            row_number() over same_cell - 1 as value,
            'This row of {{ table }} repeats the cell of '
            || first(file || ', row ' || source_row) over same_cell
            || '.' as message
        from {{ ref("stg_" ~ table) }}
        window
            same_cell as (partition by dataset, area_id, {{ key }} order by file, sheet, source_row)
    {% endfor %}
{% endmacro %}
