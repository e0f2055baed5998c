{# Each cell of the population tables once: as it was written, unless its area had to be revised.
   It is no model, since that would store a second copy of the census. #}
{% macro population_cells() -%}
    with
        written as (select * from {{ ref("stg_population") }}),
        revised as not materialized(select * from {{ ref("int_count_revised") }})
    select
        dataset,
        source_table,
        area_id,
        census_date,
        residence,
        sex,
        education,
        age_kind,
        age_from::integer as age_from,
        age_to::integer as age_to,
        population,
        {{ place() }} as place,
        1 as copies,
        false as is_derived
    from written
    anti join revised using (dataset, source_table, area_id, census_date)
    union all by name
    select *
    from revised
{%- endmacro %}
