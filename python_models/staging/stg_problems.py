#! One row for each thing that could not be read, or had to be assumed.
from typing import Any

from censal.frames.inputs import input_table


def model(dbt: Any, session: Any) -> Any:
    return input_table("problems")
