"""Expectations that a dataset brings in its expectations.yml."""

import datetime as dt
import json
from collections.abc import Callable, Iterator
from typing import Any

import pandas as pd
import yaml
from duckdb import DuckDBPyConnection

from censal import helper
from censal.errors import InputError, did_you_mean
from censal.readers.formats.words import parse_yaml
from censal.readers.tables import AREA_COLUMNS, EXPECTATIONS_FILE, READERS_ONLY, TABLES

_TABLES = [name for name in TABLES if name not in READERS_ONLY - {"areas"}]
_SETTINGS = ("table", "expect", "name", "severity")
_COLUMN_ARGUMENTS = ("column", "column_A", "column_B", "column_list")
# Great Expectations lists at most 200 failing rows, but its query names them all.
_EVERY_FAILURE = {"result_format": "COMPLETE", "return_unexpected_index_query": True}


def own_findings(
    connection: DuckDBPyConnection, staged: Callable[[str], str]
) -> Iterator[pd.DataFrame]:
    query = f"select dataset, expectations from {staged('stg_datasets')} where expectations != ''"
    for dataset, text in connection.sql(query).fetchall():
        try:
            as_written = parse_yaml(text) or []  # within the limits, before it is loaded
            entries = yaml.safe_load(text) or []
            if not isinstance(entries, list) or not all(isinstance(e, dict) for e in entries):
                raise ValueError("it must be a list of entries, each with table and expect")
        except (InputError, yaml.YAMLError, ValueError, RecursionError) as error:
            yield _unusable(dataset, "The file", error)
            continue
        for number, (entry, written) in enumerate(zip(entries, as_written, strict=True), 1):
            try:
                # To YAML, an area named Null or NO is no name.
                if str(entry.get("column")).removesuffix("_id") in AREA_COLUMNS:
                    entry |= {
                        key: json.loads(json.dumps(written[key]))
                        for key in written.keys() & {"value_set"}
                    }
                yield from _run(connection, staged, dataset, number, entry)
            except (ValueError, RuntimeError) as error:
                yield _unusable(dataset, f"Entry {number}", error)


def _run(
    connection: DuckDBPyConnection,
    staged: Callable[[str], str],
    dataset: str,
    number: int,
    entry: dict[str, Any],
) -> Iterator[pd.DataFrame]:
    table, severity = str(entry.get("table")), entry.get("severity", "error")
    if table not in _TABLES:
        fault = "only steers the reading" if table in TABLES else "is not an input table"
        raise ValueError(f"table '{table}' {fault}.{did_you_mean(table, _TABLES)}")
    if severity not in ("error", "warning"):
        raise ValueError(f"severity '{severity}' is neither error nor warning")
    rows = _rows(connection, staged(f"stg_{table}"), dataset)
    arguments = {key: _comparable(value) for key, value in entry.items() if key not in _SETTINGS}
    expectation = f"expect_{str(entry.get('expect')).removeprefix('expect_')}"
    columns = _columns(arguments)
    if expectation != "expect_column_to_exist" and (unknown := set(columns) - set(rows)):
        raise ValueError(f"{table} has no column {min(unknown)}. It has {', '.join(rows)}.")
    result = helper.call(
        "censal.quality.expectations:validate",
        *(f"own expectation {number}", rows, expectation, arguments, severity, None),
        _EVERY_FAILURE,
    ).result()
    finding = {
        "dataset": dataset,
        "check_name": str(entry.get("name", expectation)),
        "severity": severity,
        "spoils": f"results from {table}",
        "is_waivable": True,
    }
    rule = f"{expectation} ({', '.join(f'{key}: {value}' for key, value in arguments.items())})"
    if result["success"]:
        is_idle = rows.reindex(columns=columns).isna().all().any()
        if is_idle and not expectation.endswith(("_to_be_null", "_to_exist")):
            message = f"{rule} cannot fail: {table} has no values in that column."
            idle = {"severity": "warning", "file": EXPECTATIONS_FILE, "message": message}
            yield pd.DataFrame([finding | idle])
    elif query := result.get("unexpected_index_query"):
        failed = rows.loc[json.loads(query[query.index("[") : query.rindex("]") + 1])]
        values = failed[columns].astype(object).apply(lambda row: ", ".join(map(str, row)), axis=1)
        # An area may be named in many files, so it has no row of its own.
        places = failed.filter(["file", "sheet", "source_row"])
        whose = " of " + failed["area_id"] if table == "areas" else ""
        yield places.assign(
            file=failed.get("file", EXPECTATIONS_FILE),
            **finding,
            area_id=failed.get("area_id", failed.get("destination_id")),
            found=pd.to_numeric(values, errors="coerce"),
            message="The value " + values + whose + f" fails {rule}.",
        )
    else:
        message = f"{table} fails {rule}: {result.get('observed_value')}."
        yield pd.DataFrame([finding | {"file": EXPECTATIONS_FILE, "message": message}])


def _rows(connection: DuckDBPyConnection, table: str, dataset: str) -> pd.DataFrame:
    """The table's stored columns, and its areas and date also under the names that users write."""
    rows = connection.execute(f"from {table} where dataset = ?", [dataset]).df()
    rows = rows.drop(columns="sheet_id", errors="ignore")
    for name in AREA_COLUMNS:
        if f"{name}_id" in rows:
            ids = rows[f"{name}_id"]
            rows[name] = ids.where(ids.notna(), rows.get(f"{name}_label"))
    return rows.assign(date=rows["census_date"]) if "census_date" in rows else rows


def _columns(arguments: dict[str, Any]) -> list[str]:
    named = [arguments[key] for key in _COLUMN_ARGUMENTS if key in arguments]
    return [str(name) for item in named for name in (item if isinstance(item, list) else [item])]


def _comparable(value: object) -> object:
    """YAML gives dates, and the tables hold timestamps."""
    if isinstance(value, list):
        return [_comparable(item) for item in value]
    return dt.datetime.combine(value, dt.time()) if type(value) is dt.date else value


def _unusable(dataset: str, what: str, error: Exception) -> pd.DataFrame:
    finding = {
        "dataset": dataset,
        "check_name": "unreadable_input",
        "severity": "error",
        "spoils": "your own checks",
        "is_waivable": False,
        "file": EXPECTATIONS_FILE,
        "message": f"{what} cannot be used: {' '.join(str(error).split())[:400]}",
    }
    return pd.DataFrame([finding])
