"""Open a warehouse to read."""

from pathlib import Path
from typing import Any

import duckdb

from censal.errors import CensalError, UsageError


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
        advice = " Close the program that has it open for writing." * ("lock" in str(error))
        raise CensalError(f"Cannot open '{path}'.{advice} DuckDB says: {error}") from error
    connection.execute("use warehouse")
    return connection


def sql_text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def records(connection: duckdb.DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    return connection.sql(query).to_arrow_table().to_pylist()


def mart_names(connection: duckdb.DuckDBPyConnection) -> list[str]:
    names = connection.sql(
        "select table_name from duckdb_tables() where database_name = 'warehouse' "
        "and schema_name = 'main' and table_name similar to '(dim|fct|rpt)_[a-z_]+' order by all"
    ).fetchall()
    if ("dim_dataset",) not in names:
        raise UsageError("The file holds no Censal marts. Run `censal build` first.")
    return [name for (name,) in names]
