"""The verdicts on a dataset's censuses, for `censal check`."""

from typing import Any

from duckdb import DuckDBPyConnection

from censal.quality.models import Models
from censal.quality.rules import query_text
from censal.warehouse.connection import records

MAX_AREAS = 1000  # the largest, which keeps a check quick; a build diagnoses them all


def diagnose(connection: DuckDBPyConnection) -> list[dict[str, Any]]:
    """On a connection whose checks found no error. Evaluation needs no result, and so no build."""
    connection.execute("create temp table int_checks_passed as select true as has_passed")
    connection.execute(f"""
        delete from int_population where area_id not in (
            select area_id from int_census group by all
            order by max(population) desc, area_id limit {MAX_AREAS}
        )
    """)
    Models(connection, {}).ref("fct_census_diagnosis")
    return records(connection, query_text("verdicts"))
