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

{# The counts before any adjustment: in the ages of their source, unless those are coarser than the
   other areas'. #}
{% macro counted_cells() -%}
    with
        counted as not materialized(
            select * exclude (is_sum_of_areas), false as is_split from {{ ref("int_population") }}
        ),
        split as not materialized(select * from {{ ref("int_population_split") }})
    select *, coalesce(age_from, -1) as age_key
    from counted
    anti join split using (dataset, area_id, census_date)
    union all by name
    select *, coalesce(age_from, -1) as age_key
    from split
{%- endmacro %}

{# What tells those cells apart. A cell of unstated age, or of all ages, has the age_key -1. #}
{% macro cell_keys() -%} {{ census_keys() }}, residence, sex, age_key {%- endmacro %}

{# The steps of the adjustment, in order. #}
{% macro adjustment_steps() -%} coverage, uncounted, smoothing, children {%- endmacro %}
