-- The SQL of each rule in macros/checks, and of the steps before and after them. A rule names its
-- inputs with ref(), which makes them this model's parents, and so the gate's.
select 'before' as name, $sql${{ phrases() }} {{ tables_for_rules() }}$sql$ as query
{% for name in context | select("string") | sort if name.startswith("rule__") %}
    union all
    select '{{ name.removeprefix("rule__") }}', $sql${{ context[name]() }}$sql$
{% endfor %}
union all
select 'after', $sql${{ listed_findings() }}$sql$
