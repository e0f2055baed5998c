{# Tables of flows describe the same people, and each may hold its own totals. This keeps one table
   for each census and basis, and in it one way of splitting each pair of places: among the rows
   that meet `required`, the fullest, then the one with most of the `wanted` splits. #}
{% macro best_flows(required, wanted) -%}
    {% set census = "dataset, basis, census_date" %}
    {% set pair = census ~ ", source_table, origin_name, origin_id, destination_name, destination_id" %}
    with
        cells as (
            select *, dense_rank() over (order by {{ pair }}, splits) as shape
            from {{ ref("int_flow_cell") }}
            where {{ required }}
        ),
        shapes as (
            select
                {{ pair }},
                splits,
                shape,
                sum(migrants) as migrants,
                len(list_intersect(splits, {{ wanted }})) as detail
            from cells
            group by {{ pair }}, splits, shape
        ),
        whole_shapes as (
            select
                *,
                {{ holds_all("migrants", "max(migrants) over (partition by " ~ pair ~ ")") }}
                as is_whole
            from shapes
        ),
        best_shapes as (
            select *
            from whole_shapes
            qualify
                row_number() over (
                    partition by {{ pair }} order by is_whole desc, detail desc, len(splits), shape
                )
                = 1
        ),
        tables as (
            select
                {{ census }},
                source_table,
                max(detail) as detail,
                {{ holds_most("sum(migrants)", "max(sum(migrants)) over (partition by " ~ census ~ ")") }}
                as is_whole
            from best_shapes
            group by {{ census }}, source_table
        ),
        best_tables as (
            select *
            from tables
            qualify
                row_number() over (
                    partition by {{ census }} order by is_whole desc, detail desc, source_table
                )
                = 1
        )
    select * exclude (shape)
    from cells
    semi join best_shapes using (shape)
    semi join best_tables using ({{ census }}, source_table)
{%- endmacro %}
