"""Expectations that a dataset brings in its expectations.yml."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

import pandas as pd
import yaml
from duckdb import DuckDBPyConnection

from censal import helper
from censal.errors import did_you_mean
from censal.readers.dataset import SCHEMAS
from censal.readers.files import EXPECTATIONS_FILE
from censal.readers.tables import TABLES

Finding = dict[str, Any]

_TABLES = [name for name in TABLES if name in SCHEMAS]
_SETTINGS = ("table", "expect", "name", "severity")


def own_findings(connection: DuckDBPyConnection) -> Iterator[Finding]:
    query = "select dataset, expectations from datasets where expectations is not null"
    for dataset, text in connection.sql(query).fetchall():
        try:
            entries = yaml.safe_load(text) or []
            if not isinstance(entries, list) or not all(isinstance(e, dict) for e in entries):
                raise ValueError("it must be a list of entries, each with table and expect")
        except (yaml.YAMLError, ValueError) as error:
            yield _unusable(dataset, "The file", error)
            continue
        for number, entry in enumerate(entries, 1):
            try:
                yield from _run(connection, dataset, number, entry)
            except Exception as error:  # Great Expectations has no common class for bad arguments
                yield _unusable(dataset, f"Entry {number}", error)


def _run(
    connection: DuckDBPyConnection,
    dataset: str,
    number: int,
    entry: dict[str, Any],
) -> Iterator[Finding]:
    table, expectation = str(entry.get("table")), str(entry.get("expect"))
    severity = entry.get("severity", "error")
    if table not in _TABLES:
        raise ValueError(f"table '{table}' is not an input table.{did_you_mean(table, _TABLES)}")
    if severity not in ("error", "warning"):
        raise ValueError(f"severity '{severity}' is neither error nor warning")
    rows = connection.execute(f"select * from {table} where dataset = ?", [dataset]).df()
    rows["area"] = rows.get("area_id")
    arguments = {key: _comparable(value) for key, value in entry.items() if key not in _SETTINGS}
    expectation = f"expect_{expectation.removeprefix('expect_')}"
    result = helper.call(
        "censal.quality.expectations:validate",
        *(f"own expectation {number}", rows, expectation, arguments, severity, None, "COMPLETE"),
    ).result()
    if result["success"]:
        return
    finding = {
        "dataset": dataset,
        "check_name": str(entry.get("name", expectation)),
        "severity": severity,
        "spoils": f"results from {table}",
        "is_waivable": True,
    }
    rule = f"{expectation} ({', '.join(f'{key}: {value}' for key, value in arguments.items())})"
    positions = result.get("unexpected_index_list")
    if not positions:
        observed = result.get("observed_value")
        yield finding | {"file": EXPECTATIONS_FILE, "message": f"{table} fails {rule}: {observed}."}
        return
    for position, value in zip(positions, result["unexpected_list"], strict=False):
        yield finding | {
            **rows.loc[position].reindex(["file", "sheet", "source_row", "area_id"]).dropna(),
            "found": pd.to_numeric(str(value), errors="coerce"),
            "message": f"The value {value} fails {rule}.",
        }


def _comparable(value: object) -> object:
    """YAML gives dates, and the tables hold timestamps."""
    if isinstance(value, list):
        return [_comparable(item) for item in value]
    return dt.datetime.combine(value, dt.time()) if type(value) is dt.date else value


def _unusable(dataset: str, what: str, error: Exception) -> Finding:
    return {
        "dataset": dataset,
        "check_name": "unreadable_input",
        "severity": "error",
        "spoils": "your own checks",
        "is_waivable": False,
        "file": EXPECTATIONS_FILE,
        "message": f"{what} cannot be used: {' '.join(str(error).split())[:300]}",
    }
