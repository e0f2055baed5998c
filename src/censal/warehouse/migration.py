"""Let today's queries read a warehouse of an older release, without writing to it."""

from duckdb import DuckDBPyConnection

# Mart -> each column that is newer than it, from what an older release said in words, if at all.
_ADDED = {
    "fct_area_summary": {
        "method": "if(note like 'By vital%', 'vital', null)",
        "is_relative": "note like 'By census%'",
    },
    "fct_population": {"lacks_areas": "false"},
    "fct_check": {
        "year": r"list_max(regexp_extract_all(message, '\b(\d{4})-\d\d', 1))::integer",
    },
}


def add_newer_columns(connection: DuckDBPyConnection) -> None:
    """A temporary view of the same name stands in for each mart that lacks some."""
    query = "select column_name from duckdb_columns() where schema_name = 'main' and table_name = ?"
    for mart, columns in _ADDED.items():
        present = {name for (name,) in connection.execute(query, [mart]).fetchall()}
        added = ", ".join(
            f"{sql} as {name}" for name, sql in columns.items() if name not in present
        )
        if present and added:
            connection.execute(
                f"create temp view {mart} as select *, {added} from warehouse.main.{mart}"
            )
