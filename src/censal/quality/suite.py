"""Run every rule on the input tables. `dbt build` and `censal check` both come here."""

import sys
from collections import defaultdict
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from pathlib import Path
from typing import Any

import jinja2
import pyarrow as pa
from duckdb import DuckDBPyConnection

from censal import helper
from censal.quality.data_docs import write_data_docs
from censal.quality.models import Models
from censal.quality.own_expectations import own_findings
from censal.quality.rules import Rule, load_rules, query_text

MAX_FINDINGS_OF_A_RULE = 200


# What a rule's query may say about a row that fails.
_DETAILS = {
    "dataset": "text",
    "file": "text",
    "sheet": "text",
    "source_row": "integer",
    "area_id": "text",
    "input_table": "text",
    "expected": "double",
    "found": "double",
    "message": "text",
    "census_date": "date",
    "last_year": "integer",
}
_ROUNDING_ADVICE = """if(
    bool_and(coalesce(may_be_rounding, false)) over (partition by dataset, file, sheet),
    ' No such gap is more than rounding would give. If the counts are rounded, set rounded_to to '
    || replace(shown(seems_rounded_to), ',', '') || ' in the about table or layout.yml.',
    ''
)"""


def run_checks(
    connection: DuckDBPyConnection, inputs: Mapping[str, Any], data_docs: Path | None = None
) -> pa.Table:
    """The findings, without dbt. `inputs` maps each input table's name to what DuckDB can scan."""
    models = Models(connection, inputs)
    queries = connection.table(models.ref("int_check_query")).fetchall()
    return run_queries(connection, dict(queries), models.ref, data_docs)


def run_queries(
    connection: DuckDBPyConnection,
    queries: Mapping[str, str],
    staged: Callable[[str], str],
    data_docs: Path | None = None,
) -> pa.Table:
    """`queries` has the rows of int_check_query. `staged` says where a staging model's table is."""
    _prepare(connection, queries)
    helper.call("censal.quality.expectations:start")
    rules = {rule: _with_rounding(rule, queries[rule.name]) for rule in load_rules()}
    verdicts = {rule: _judge(connection, rule, sql, bool(data_docs)) for rule, sql in rules.items()}
    for rule, verdict in verdicts.items():
        if verdict and not verdict.result()["success"]:
            _record_findings(connection, rule, rules[rule])
    for own in own_findings(connection, staged):
        connection.register("own_finding", own)
        connection.execute("insert into finding by name select * from own_finding")
    findings = (
        connection.sql(queries["after"], params={"most": MAX_FINDINGS_OF_A_RULE})
        .to_arrow_table()
        .drop_columns(["input_table", "census_date", "last_year"])
    )
    if data_docs:
        notes = defaultdict(list)
        for finding in findings.to_pylist():
            notes[finding["check_name"]].append(f"{finding['location']}: {finding['message']}")
        write_data_docs(data_docs, notes)
    return findings


def find_errors(connection: DuckDBPyConnection, inputs: Mapping[str, Any]) -> pa.Table:
    """Every error of Censal's own rules that is not waived, with its table and date."""
    queries = dict(connection.table(Models(connection, inputs).ref("int_check_query")).fetchall())
    _prepare(connection, queries)
    for rule in load_rules():
        if rule.severity == "error":
            _record_findings(connection, rule, _with_rounding(rule, queries[rule.name]))
    findings = connection.sql(queries["after"], params={"most": sys.maxsize})
    return findings.filter("severity = 'error'").to_arrow_table()


def _prepare(connection: DuckDBPyConnection, queries: Mapping[str, str]) -> None:
    connection.execute(queries["before"])
    connection.execute(f"""
        create or replace temp sequence finding_number;
        create or replace temp table finding (
            finding_id bigint default nextval('finding_number'),
            check_name text, severity text, spoils text, is_waivable boolean,
            {", ".join(f"{name} {kind}" for name, kind in _DETAILS.items())}
        )
    """)


def _with_rounding(rule: Rule, sql: str) -> str:
    if not rule.rounding:
        return sql
    return jinja2.Template(query_text("within_rounding")).render(rule=sql, scope=rule.rounding)


def _judge(
    connection: DuckDBPyConnection, rule: Rule, sql: str, is_for_docs: bool
) -> Future[dict[str, Any]] | None:
    """Great Expectations judges the values alone, while the next rule's query runs.

    Only the Data Docs need every row, and the rules that have no value to judge.
    """
    values = f"select {'' if is_for_docs else 'distinct'} value::double as value from ({sql})"
    frame = connection.execute(f"{values} where value is not null").df()
    if frame.empty and not is_for_docs:
        return None
    return helper.call(
        "censal.quality.expectations:validate",
        rule.name,
        frame,
        "expect_column_values_to_be_between",
        {"column": "value", "min_value": rule.lowest, "max_value": rule.highest},
        rule.severity,
        rule.description,
    )


def _record_findings(connection: DuckDBPyConnection, rule: Rule, sql: str) -> None:
    for bound in ("lowest", "highest"):  # for the message
        connection.execute(f"set variable {bound} = ?::double", [getattr(rule, bound)])
    compared = connection.sql(sql)
    details = [name for name in _DETAILS if name in compared.columns]
    advice = _ROUNDING_ADVICE if "may_be_rounding" in compared.columns else "''"
    selected = (f"message || {advice} as message" if d == "message" else d for d in details)
    connection.execute(
        f"""
        insert into finding by name
        select {", ".join(selected)}, $name as check_name, $severity as severity, $spoils as spoils,
            $waivable as is_waivable
            {"" if "input_table" in details else ", $reads as input_table"}
        from ({sql})
        where value < $lowest or value > $highest
        """,
        {
            name: getattr(rule, name)
            for name in ("name", "severity", "spoils", "waivable", "lowest", "highest")
        }
        | ({} if "input_table" in details else {"reads": rule.reads}),
    )


def drop_working_tables(connection: DuckDBPyConnection) -> None:
    """They hold a copy of the census, which the rest of a build should not carry."""
    for (name,) in connection.sql(
        "select table_name from duckdb_tables() where temporary"
    ).fetchall():
        connection.execute(f"drop table temp.{name}")
