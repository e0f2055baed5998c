#! One row for each value of the boundary_changes input table, with the file, sheet and row it came from.
from typing import Any

from censal.frames.inputs import input_table


def model(dbt: Any, session: Any) -> Any:
    return input_table("boundary_changes")
