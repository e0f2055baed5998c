{% macro add_to_fct_check() %}
    delete from {{ ref("fct_check") }} where check_name like 'result%' and file is null
    ;
    insert into {{ ref("fct_check") }} by name select * from {{ this }}
{% endmacro %}
