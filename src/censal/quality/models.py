"""Build the dbt models that the checks rest on, without starting dbt.

Those models use only `ref`, `source`, `var` and the project's own macros, so plain Jinja renders
them, and `censal check` runs the very SQL that a build does.
"""

from collections.abc import Mapping
from functools import cache
from typing import Any

import jinja2
import yaml
from duckdb import DuckDBPyConnection

from censal.paths import project_dir, seeds_dir


class Models:
    """Temporary tables on a connection, each built when it is first referred to."""

    def __init__(self, connection: DuckDBPyConnection, given: Mapping[str, Any]) -> None:
        """`given` has the input tables that the connection does not have yet."""
        self._connection = connection
        for name, table in given.items():
            connection.register(name, table)
        self._built = {name for (name,) in connection.sql("show tables").fetchall()}
        defaults = yaml.safe_load((project_dir() / "dbt_project.yml").read_text("utf-8"))["vars"]
        self._jinja = jinja2.Environment(undefined=jinja2.StrictUndefined)
        self._jinja.globals |= {"ref": self.ref, "source": _source, "var": defaults.get}
        self._has_macros = False

    def ref(self, name: str) -> str:
        if name not in self._built:
            self._built.add(name)
            if seed := next(seeds_dir().glob(f"*/{name}.csv"), None):
                statement = f"create temp table {name} as from read_csv(?)"
                self._connection.execute(statement, [str(seed)])
            else:
                path = next((project_dir() / "models").rglob(f"{name}.sql"))
                kind = "view" if name.startswith("stg_") else "table"
                sql = self.render(path.read_text("utf-8"))
                self._connection.execute(f"create temp {kind} {name} as {sql}")
        return name

    def render(self, template: str) -> str:
        if not self._has_macros:
            module = self._jinja.from_string(_macros()).module
            macros = {name: value for name, value in vars(module).items() if name[0] != "_"}
            self._jinja.globals |= macros | {"context": macros}
            self._has_macros = True
        return self._jinja.from_string(template).render()


def _source(_: str, table: str) -> str:
    return table


@cache
def _macros() -> str:
    paths = (project_dir() / "macros").rglob("*.sql")
    return "".join(path.read_text("utf-8") for path in paths if path.parent.name != "dbt")
