"""Open a warehouse to read."""

import re
from pathlib import Path
from typing import Any

import duckdb

from censal.errors import CensalError, UsageError


class InUseError(CensalError):
    """Another program holds the file, so it can be neither read nor safely replaced."""


def is_duckdb_file(path: Path) -> bool:
    with path.open("rb") as handle:
        return handle.read(12)[8:] == b"DUCK"


def open_warehouse(path: Path) -> duckdb.DuckDBPyConnection:
    if not path.is_file():
        raise UsageError(f"There is no warehouse at '{path}'. Run `censal build` first.")
    if not is_duckdb_file(path):
        raise UsageError(f"'{path}' is not a DuckDB warehouse.")
    # Attached under a fixed name, so that a file called main or staging clashes with no schema.
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    try:
        connection.execute(f"attach {sql_text(str(path.resolve()))} as warehouse (read_only)")
    except duckdb.Error as error:
        if re.search("set lock|already open|used by another process", str(error)):
            raise InUseError(
                f"Another program has '{path}' open for writing. Close it, or have it connect "
                f"read-only. DuckDB says: {error}"
            ) from error
        raise CensalError(f"Cannot open '{path}'. DuckDB says: {error}") from error
    connection.execute("use warehouse")
    return connection


def sql_text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def records(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    return connection.sql(query).to_arrow_table().to_pylist()
