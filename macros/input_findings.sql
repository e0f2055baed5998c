{# The findings on the input, as fct_check has them. #}
{% macro input_findings(findings) -%}
    select
        dataset,
        check_name,
        severity,
        file,
        sheet,
        source_row,
        area_id,
        expected,
        found,
        location || ': ' || message as message,
        spoils,
        waiver_reason,
        year
    from {{ findings }}
{%- endmacro %}
