{# A cell's sheet and row as one number, so that min() finds the first of several cells. #}
{% macro place() -%} sheet_id * 4294967296 + source_row {%- endmacro %}

{% macro sheet_of_place() -%} divide(place, 4294967296) {%- endmacro %}

{% macro row_of_place() -%}(place % 4294967296)::integer {%- endmacro %}
