#! One row for each area, from the areas table, the official tables or the names used.
from typing import Any

from censal.frames.inputs import input_table


def model(dbt: Any, session: Any) -> Any:
    return input_table("areas")
