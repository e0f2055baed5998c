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
        
        {% call statement("main", auto_begin=false) %}
            {{ require_present_reading() }}
            begin;
            create or replace table {{ this }} as
            {{ compiled_code }}
            ;
            {% if config.get("contract").enforced %} {{ assert_contract() }} {% endif %}
            {% if config.persist_column_docs() %} {{ comments() }} {% endif %}
            {{ record_reading() }}
            commit
        {% endcall %}
    {% endif %}
    {% if post_hooks %} {{ run_hooks(post_hooks) }} {{ adapter.commit() }} {% endif %}
    {{ return({"relations": [this.incorporate(type="table")]}) }}
{% endmaterialization %}

{# A mart has the columns and types of its YAML, and one row for each value of its grain. Checked
   in its own transaction, a mart that breaks either is never stored, and no node is spent on it. #}
{% macro assert_contract() %}
    with
        made as (select column_name || ' ' || column_type as it from (describe {{ this }})),
        stated as (
            select unnest([{% for name, column in model.columns.items() %} '{{ name }} {{ column.data_type | upper }}', {% endfor %}]) as it
        )
    select error('{{ this.name }} and its contract differ in: ' || string_agg(it, ', ' order by it))
    from ((from made except from stated) union all (from stated except from made))
    having count(*) > 0;
    {% set grain = config.get("meta", {}).get("grain") %}
    {% if grain %}
        select error('{{ this.name }} has ' || count(*) || ' rows for ' || ({{ grain | join(", ") }})::text)
        from {{ this }} group by {{ grain | join(", ") }} having count(*) > 1;
    {% endif %}
{% endmacro %}

{% macro comments() %}
    comment on table {{ this }} is '{{ model.description | replace("'", "''") }}';
    {% for name, column in model.columns.items() %}
        comment on column {{ this }}."{{ name }}" is '{{ column.description | replace("'", "''") }}';
    {% endfor %}
{% endmacro %}
