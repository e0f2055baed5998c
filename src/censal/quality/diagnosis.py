"""The verdicts on a dataset's censuses, for `censal check`."""

from typing import Any

from duckdb import DuckDBPyConnection

from censal.quality.models import Models
from censal.quality.rules import query_text
from censal.warehouse.connection import records


def diagnose(connection: DuckDBPyConnection) -> list[dict[str, Any]]:
    """On a connection whose checks found no error. Evaluation needs no result, and so no build."""
    connection.execute("create temp table int_checks_passed as select true as has_passed")
    Models(connection, {}).ref("fct_census_diagnosis")
    return records(connection, query_text("verdicts"))
