"""The dbt-duckdb plugin that fills the source `input`. profiles.yml names it."""

from dbt.adapters.duckdb.plugins import BasePlugin
from duckdb import DuckDBPyConnection

from censal.warehouse import sources


class Plugin(BasePlugin):
    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        conn.create_function("read_inputs", sources.read_inputs, side_effects=True)

    def configure_cursor(self, cursor: DuckDBPyConnection) -> None:
        folder = str(sources.folder()).replace("'", "''")
        cursor.execute(f"set variable censal_inputs = '{folder}'")
