"""Tell Censal's tables in a warehouse from what its user added."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from censal.errors import UsageError
from censal.paths import seeds_dir

_RECORDS = {"intermediate.built_table", "intermediate.present_reading"}
_OBJECTS = """
    select database_name, 'table', schema_name, table_name from duckdb_tables()
    union all select database_name, 'view', schema_name, view_name
    from duckdb_views() where not internal
    union all select database_name, 'sequence', schema_name, sequence_name from duckdb_sequences()
    union all select database_name, 'type', schema_name, type_name
    from duckdb_types() where not internal
    union all select database_name, 'macro', schema_name, function_name
    from duckdb_functions() where not internal
"""


def _tables(connection: DuckDBPyConnection) -> set[str]:
    query = "select schema_name || '.' || table_name from duckdb_tables() where database_name = ?"
    return {name for (name,) in connection.execute(query, ["warehouse"]).fetchall()}


def censals_tables(connection: DuckDBPyConnection) -> set[str]:
    """As schema.name. A build records its tables, except in format 1, whose list is kept here."""
    tables = _tables(connection)
    if "staging.stg_datasets" not in tables and not tables >= _RECORDS:
        return set()
    known = set((Path(__file__).parent / "format_1_tables.txt").read_text("utf-8").split())
    if tables >= _RECORDS:
        query = "select schema_name || '.' || table_name from warehouse.intermediate.built_table"
        known |= {name for (name,) in connection.sql(query).fetchall()} | _RECORDS
        known |= {f"reference.{seed.stem}" for seed in seeds_dir().glob("*/*.csv")}
    return tables & known


def users_objects(connection: DuckDBPyConnection) -> list[str]:
    """The names of the tables, views, macros, sequences and types that Censal did not make."""
    ours = censals_tables(connection)
    return sorted(
        name if schema == "main" else f"{schema}.{name}"
        for database, kind, schema, name in connection.sql(_OBJECTS).fetchall()
        if database == "warehouse" and not (kind == "table" and f"{schema}.{name}" in ours)
    )


def mart_names(connection: DuckDBPyConnection) -> list[str]:
    names = [n.removeprefix("main.") for n in censals_tables(connection) if n.startswith("main.")]
    if "dim_dataset" not in names:
        raise UsageError("The file holds no Censal marts. Run `censal build` first.")
    return sorted(names)
