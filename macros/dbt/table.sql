{# Replaces dbt's table materialisation, which spends most of a small build in renaming and
   inspecting tables. DuckDB can replace a table in one transaction.

   Each table is recorded with the reading it was made from, and is made only from tables of the
   present reading. So no selection of models can mix two readings or pass over the checks. #}
{% materialization table, adapter = "duckdb", supported_languages = ["sql", "python"] %}
    {{ run_hooks(pre_hooks) }}
    {% if is_unchanged() %}
        {% call statement("main", auto_begin=false) %} {{ record_reading() }} {% endcall %}
    {% elif model.language == "python" %}
        {% call statement("prepare", auto_begin=false) %}
            {{ require_present_reading() }}
            drop table if exists {{ this }}
        {% endcall %}
        {% call statement("main", language="python", auto_begin=false) -%}
            {{- py_write_table(false, this, compiled_code, table_options="") }}
        {%- endcall %}
        {% call statement("record", auto_begin=false) %} {{ record_reading() }} {% endcall %}
    {% else %}
        {% if config.get("contract").enforced %}
            {% do get_assert_columns_equivalent(compiled_code) %}
        {% endif %}
        {% call statement("main", auto_begin=false) %}
            {{ require_present_reading() }}
            begin;
            create or replace table {{ this }} as
            {{ compiled_code }}
            ;
            {% if config.persist_column_docs() %} {{ comments() }} {% endif %}
            {{ record_reading() }}
            commit
        {% endcall %}
    {% endif %}
    {% if post_hooks %} {{ run_hooks(post_hooks) }} {{ adapter.commit() }} {% endif %}
    {{ return({"relations": [this.incorporate(type="table")]}) }}
{% endmaterialization %}

{% macro comments() %}
    comment on table {{ this }} is '{{ model.description | replace("'", "''") }}';
    {% for name, column in model.columns.items() %}
        comment on column {{ this }}."{{ name }}" is '{{ column.description | replace("'", "''") }}';
    {% endfor %}
{% endmacro %}
