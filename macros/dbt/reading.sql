{# A reading is one state of the dataset folders, the readers and the vars, known by a checksum. #}
{% macro read_inputs() %}
    {% if execute and flags.WHICH in ("build", "run") %}
        {% if not run_query("from duckdb_functions() where function_name = 'read_inputs'") %}
            {{ exceptions.raise_compiler_error("The profile needs `plugins: [{module: censal.warehouse.plugin}]`, as in Censal's profiles.yml.") }}
        {% endif %}
        {% set options = invocation_args_dict.get("vars", {}) | tojson %}
        {% set with_bundled = choice("bundled_datasets", ["include", "exclude"]) == "include" %}
        {% call statement("read", auto_begin=false) %}
            create schema if not exists intermediate;
            create table if not exists intermediate.built_table (
                schema_name text, table_name text, reading text, inputs text
            );
            {# A selected model that fails or is skipped is then of no reading. #}
            update intermediate.built_table set reading = null
            where table_name in {{ table_names(selected_resources) }};
            create or replace table intermediate.present_reading as
            select md5(read_inputs({{ with_bundled }}) || '{{ local_md5(options) }}') as reading
        {% endcall %}
    {% endif %}
{% endmacro %}

{# A parent that this run selected has just been built, or dbt would have skipped the model. #}
{% macro require_present_reading() %}
    {% set unselected = parents(model) | reject("in", selected_resources) | list %}
    {% if unselected %}
        select
            error(
                '{{ this.name }} needs ' || list(parent order by parent)[:3].array_to_string(', ')
                || ', not yet built from the present files and vars. Run dbt build with no '
                || 'selection, or select +{{ this.name }}.'
            )
        from unnest({{ table_names(unselected) }}) as parents(parent)
        where parent not in (
            select table_name
            from intermediate.built_table
            join intermediate.present_reading using (reading)
        )
        having count(*) > 0;
    {% endif %}
{% endmacro %}

{# `--empty` makes a table of no reading, which no later run may build on. #}
{% macro record_reading() %}
    {% set reading = "null" if invocation_args_dict.get("empty") else "reading" %}
    delete from intermediate.built_table where table_name = '{{ this.name }}';
    insert into intermediate.built_table
    select '{{ this.schema }}', '{{ this.name }}', {{ reading }}, ({{ checksum_of_inputs() }})
    from intermediate.present_reading;
{% endmacro %}

{# dbt lets no package replace its table materialisation. So in another project the tables are
   recorded at the end, for the hooks below and for the commands that read the warehouse. #}
{% macro record_as_a_package() %}
    {% if execute and project_name != "censal" and flags.WHICH in ("build", "run") %}
        {% call statement("record", auto_begin=false) %}
            {% for node in results | selectattr("status", "eq", "success") | map(attribute="node") %}
                {% if node.unique_id.startswith("model.censal.") %}
                    delete from intermediate.built_table where table_name = '{{ node.name }}';
                    insert into intermediate.built_table
                    select '{{ node.schema }}', '{{ node.name }}', reading, null
                    from intermediate.present_reading;
                {% endif %}
            {% endfor %}
            select 1
        {% endcall %}
    {% endif %}
{% endmacro %}

{% macro parents(child) %}
    {% set found = [] %}
    {% for id in child.depends_on.nodes if id.startswith("model.") %}{% do found.append(id) %}{% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro table_names(ids) -%}
    [{% for id in ids %} '{{ id.split(".")[-1] }}', {% endfor %}]::text[]
{%- endmacro %}

{# Of the input tables that a model follows from. The gate lets a model run but adds nothing to it. #}
{% macro checksum_of_inputs() %}
    {% if model.sources %}
        select md5(content)
        from read_blob(getvariable('censal_inputs') || '/{{ model.sources[0][1] }}.parquet')
    {% else %}
        select md5(coalesce(string_agg(inputs order by table_name), ''))
        from intermediate.built_table
        where table_name in {{ table_names(parents(model)) }} and table_name != 'int_checks_passed'
    {% endif %}
{% endmacro %}

{# Only `censal build` asks for this, since only it knows that the code and the tables are untouched. #}
{% macro is_unchanged() %}
    {% if env_var("CENSAL_KEEP_UNCHANGED", "") %}
        {% call statement("unchanged", auto_begin=false, fetch_result=true) %}
            select 1 from intermediate.built_table
            where table_name = '{{ this.name }}' and inputs = ({{ checksum_of_inputs() }})
        {% endcall %}
        {{ return(load_result("unchanged").data | length > 0) }}
    {% endif %}
    {{ return(false) }}
{% endmacro %}

{% macro warn_of_older_marts() %}
    {% if execute and flags.WHICH in ("build", "run") %}
        {% set older = run_query("
            select table_name from intermediate.built_table
            anti join intermediate.present_reading using (reading)
            where schema_name = 'main' order by all
        ").columns[0].values() %}
        {% if older %}
            {{ exceptions.warn(older | length ~ " marts still hold results of other files or vars, such as " ~ older[0] ~ ". A whole dbt build renews them.") }}
        {% endif %}
    {% endif %}
{% endmacro %}

{# dbt skips all that follows an error in the input, and so fct_check too, just when it is wanted.
   It then holds the findings on the input alone, until a build passes. #}
{% macro show_errors_in_fct_check() %}
    {% set failed = results | selectattr("status", "eq", "error") | map(attribute="node.name") %}
    {% if execute and "int_checks_passed" in failed and run_query("
        from intermediate.built_table join intermediate.present_reading using (reading)
        where table_name = 'int_check_finding'
    ") %}
        {% call statement("errors", auto_begin=false) %}
            create or replace table main.fct_check as {{ input_findings("intermediate.int_check_finding") }};
            delete from intermediate.built_table where table_name = 'fct_check';
            insert into intermediate.built_table
            select 'main', 'fct_check', reading, null from intermediate.present_reading
        {% endcall %}
    {% endif %}
{% endmacro %}
