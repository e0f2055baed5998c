#! One row for each subtotal of an official table, beside the sum of its parts.
from typing import Any

from censal.frames.inputs import input_table


def model(dbt: Any, session: Any) -> Any:
    return input_table("printed_totals")
